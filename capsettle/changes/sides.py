"""The two things compared: an issued version, or today's results."""

from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.changes.recording import inputs_query
from capsettle.changes.results import ComparedVersion
from capsettle.ledger import require_as_issued, require_results, results_fingerprint, version_in
from capsettle.problems import Problem, Refusal
from capsettle.warehouse import has_table, records, scalar


@dataclass(frozen=True)
class Side:
    """Each relation is SQL, and is None where an earlier release recorded no such thing."""

    about: ComparedVersion
    sql_fingerprint: str | None
    lines: str
    parameters: str
    files: str
    payouts: str | None
    inputs: str | None


def chosen_versions(
    connection: DuckDBPyConnection, warehouse: Path, period: str, old: int | None, new: int | None
) -> tuple[int, int | None]:
    """Without `old`, the one that the adjustments of `new` are counted from."""
    statements = {
        row["version"]: row
        for row in records(
            connection, "from ledger.statements where billing_period = ? order by version", [period]
        )
    }
    for version in {old, new} - {None}:
        require_as_issued(connection, warehouse, period, version or 0)
    if not statements:
        fix = f"Use `capsettle issue {period}`. Then `diff` says what has moved since."
        raise Refusal(Problem("no_statement", f"{period} has no statement to compare with.", fix))
    for version in (old, new):
        if version is not None and version not in statements:
            fix = f"Its versions are {', '.join(map(str, statements))}."
            raise Refusal(Problem("unknown_version", f"{period} has no statement {version}.", fix))
    if old is None:
        base = statements[new].get("previous_version") if new else max(statements)
        old = base if base is not None else (new or 0) - 1
        if not old:
            fix = "Name another with --from, or leave out --to."
            raise Refusal(Problem("first_version", f"Version {new} of {period} follows no other.", fix))
        require_as_issued(connection, warehouse, period, old)
    return old, new


def issued_side(connection: DuckDBPyConnection, period: str, version: int) -> Side:
    def rows(table: str) -> str:
        return f"(from ledger.{table} where billing_period = '{period}' and version = {version:d})"

    def has_rows(table: str) -> bool:
        return has_table(connection, "ledger", table) and scalar(connection, f"select exists {rows(table)}")

    [statement] = records(
        connection, f"select version, settled_through, kind, issued_at from {rows('statements')}"
    )
    entries = records(connection, "from ledger.entries") if has_table(connection, "ledger", "entries") else []
    entry = next((each for each in entries if version_in(each["entry"]) == (period, version)), {})
    fingerprint = entry.get("sql_fingerprint")
    return Side(
        ComparedVersion(**statement, issued_by=entry.get("made_by"), reason=entry.get("reason")),
        fingerprint,
        lines=rows("statement_lines"),
        parameters=rows("statement_parameters"),
        files=rows("statement_files"),
        # Format 1 kept none, and once migrated it looks like a version that had none.
        payouts=rows("statement_payouts") if fingerprint or has_rows("statement_payouts") else None,
        inputs=rows("statement_inputs") if has_rows("statement_inputs") else None,
    )


def todays_side(connection: DuckDBPyConnection, warehouse: Path, period: str) -> Side:
    require_results(connection, warehouse)
    if not scalar(
        connection, "select count(*) from marts.billing_periods where billing_period = ?", [period]
    ):
        fix = f"Run the extracts through {period} or later, or compare two versions with --from and --to."
        raise Refusal(Problem("period_not_settled", f"{period} is not among today's settled months.", fix))
    has_payouts = has_table(connection, "marts", "contributor_payouts")
    return Side(
        ComparedVersion(None, scalar(connection, "select through from staging.stg_horizon")),
        results_fingerprint(connection),
        lines=f"(select *, null::varchar as step_id from marts.settlement_lines where billing_period = '{period}')",
        parameters="reference.parameters",
        files="raw.files",
        payouts=f"(from marts.contributor_payouts where billing_period = '{period}')"
        if has_payouts
        else None,
        inputs=f"({inputs_query(connection, period)})",
    )
