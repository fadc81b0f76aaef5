"""Finds the lines that a user asks about, with their steps."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle import periods
from capsettle.ledger import (
    RuleSet,
    current_rule_sets,
    has_earlier_results,
    issued_rule_sets,
    open_ledger,
    require_as_issued,
    require_results,
)
from capsettle.problems import Problem, Refusal
from capsettle.project import charge_catalogue, seed_rows
from capsettle.trace.builder import build_trace
from capsettle.trace.own_view import own_view
from capsettle.trace.steps import Step, read_steps
from capsettle.warehouse import records, scalar

LINE_COLUMNS = (
    "line_id, billing_period, participant_id, resource_id, charge, trading_date, hour_ending, amount"
)


@dataclass(frozen=True)
class ExplainedLine:
    line_id: str
    billing_period: str
    participant_id: str
    resource_id: str
    charge: str
    trading_date: date | None
    hour_ending: int | None
    amount: Decimal
    # None on the statement that withdraws a line.
    step: Step | None
    # None where an earlier release settled it.
    rule_set: RuleSet | None = None

    def for_its_participant(self) -> "ExplainedLine":
        """With nothing of any other in its steps."""
        return replace(self, step=self.step and own_view(self.step))


def explain(
    warehouse: Path,
    *,
    resource_id: str,
    charge: str,
    billing_period: str,
    participant_id: str | None = None,
    trading_date: date | None = None,
    hour_ending: int | None = None,
    version: int | None = None,
) -> list[ExplainedLine]:
    """The matching lines of today's results, or of an issued version. Zero lines come only if no others do.

    With a participant, neither the steps nor a refusal names any other.
    """
    wanted = {
        "billing_period": periods.billing_period(billing_period),
        "resource_id": resource_id,
        "charge": known_charge(charge),
        "participant_id": participant_id,
        "trading_date": trading_date,
        "hour_ending": hour_ending,
        "version": version,
    }
    filters: dict[str, Any] = {column: value for column, value in wanted.items() if value is not None}
    with open_ledger(warehouse) as connection:
        if version is None:
            require_results(connection, warehouse)
        else:
            require_as_issued(connection, warehouse, filters["billing_period"], version)
        table = _billed(connection, filters["charge"]) if version is None else "ledger.statement_lines"
        connection.execute(
            f"create temp table asked as from {table} where {_all_of(filters)} "
            "qualify amount <> 0 or bool_and(amount = 0) over ()",
            filters,
        )
        if not scalar(connection, "select count(*) from temp.main.asked"):
            raise Refusal(_why_no_line(connection, table, filters))
        if version is None:
            lines = explain_current(connection, "temp.main.asked")
        else:
            rule_sets = issued_rule_sets(
                connection, billing_period=filters["billing_period"], version=version
            )
            lines = _with_steps(connection, "temp.main.asked", "ledger.trace_steps", rule_sets)
    return lines if participant_id is None else [line.for_its_participant() for line in lines]


def explain_current(connection: DuckDBPyConnection, lines: str) -> list[ExplainedLine]:
    """Explain the rows of `lines`, a table with the columns of today's lines."""
    build_trace(connection, lines)
    traced = f"{lines} inner join temp.main.traced_lines using (line_id)"
    return _with_steps(connection, traced, "temp.main.traced_steps", current_rule_sets(connection))


def _billed(connection: DuckDBPyConnection, charge: str) -> str:
    """A charge's lines, zero ones too, within its dates."""
    table = f"charges.{charge}"
    return table if has_earlier_results(connection) else f"(from {table} where rule_set is not null)"


def _with_steps(
    connection: DuckDBPyConnection, lines: str, steps_table: str, rule_sets: Mapping[str, RuleSet]
) -> list[ExplainedLine]:
    order = "participant_id, resource_id, charge, trading_date, hour_ending, source_id, component"
    rows = records(connection, f"from {lines} order by {order}")
    steps = read_steps(connection, steps_table, (row["step_id"] for row in rows if row["step_id"]))
    return [
        ExplainedLine(
            **{column: row[column] for column in LINE_COLUMNS.split(", ")},
            step=steps.get(row["step_id"]),
            rule_set=rule_sets.get(row.get("rule_set", "")),
        )
        for row in rows
    ]


def _all_of(filters: dict[str, Any]) -> str:
    return " and ".join(f"{column} = ${column}" for column in filters)


def known_charge(text: str) -> str:
    codes = [row["charge"] for row in charge_catalogue()]
    if text.upper() in codes:
        return text.upper()
    numbered = list(
        dict.fromkeys(
            row["charge"] for row in seed_rows("charge_type_defaults") if row["charge_type"] == text
        )
    )
    fix = f"Did you mean {' or '.join(numbered)}?" if numbered else suggestion(text, codes)
    raise Refusal(Problem("unknown_charge", "There is no charge with this code.", fix, value=text))


def suggestion(text: str, names: list[str]) -> str:
    by_folded = {name.casefold(): name for name in names}
    if nearest := get_close_matches(text.casefold(), by_folded, n=3):
        return f"Did you mean {' or '.join(by_folded[name] for name in nearest)}?"
    return f"There are: {', '.join(names[:30])}{', ...' if len(names) > 30 else '.'}"


def unknown_period(connection: DuckDBPyConnection, period: str, version: int | None) -> Problem | None:
    """If the month has no such version, or with none asked for is not settled."""
    if version is not None:
        query = "select version from ledger.statements where billing_period = ? order by 1"
        versions = [str(each) for (each,) in connection.execute(query, [period]).fetchall()]
        if str(version) in versions:
            return None
        fix = f"Its versions are {', '.join(versions)}." if versions else "Leave out --version."
        return Problem("unknown_version", f"{period} has no statement {version}.", fix)
    query = "select billing_period from marts.billing_periods order by 1"
    settled = [each for (each,) in connection.execute(query).fetchall()]
    if period in settled:
        return None
    fix = f"The settled months are {settled[0]} to {settled[-1]}." if settled else "Run it first."
    return Problem("period_not_settled", f"{period} is not settled.", fix)


def _why_no_line(connection: DuckDBPyConnection, table: str, filters: dict[str, Any]) -> Problem:
    """Name the first of the user's terms that nothing matches, and what would."""
    period, resource_id = filters["billing_period"], filters["resource_id"]
    if problem := unknown_period(connection, period, filters.get("version")):
        return problem

    def values(query: str, parameters: Any = ()) -> list[str]:
        return sorted(
            str(row[0]) for row in connection.execute(query, parameters).fetchall() if row[0] is not None
        )

    own = {column: filters[column] for column in ["participant_id"] if column in filters}
    is_own = _all_of(own) or "true"
    if "version" in filters:
        scope, every_line = {"billing_period": period, "version": filters["version"]}, table
        resources = values(f"select distinct resource_id from {table} where {is_own}", own)
    else:
        scope, every_line = {"billing_period": period}, "marts.settlement_lines"
        resources = values(
            f"select resource_id from {every_line} where {is_own} "
            f"union select resource_id from raw.resources where {is_own}",
            own,
        )
    if own and not resources:
        message, fix = "This participant has no line and no resource.", "Check its spelling and its case."
        return Problem("no_such_line", message, fix, value=own["participant_id"])
    if resource_id not in resources:
        return Problem(
            "unknown_resource",
            "This participant has no such resource." if own else "There is no such resource.",
            suggestion(resource_id, resources),
            value=resource_id,
        )

    scope |= {"resource_id": resource_id, **own}
    for column in ("charge", "trading_date", "hour_ending"):
        if column in filters:
            narrower = {**scope, column: filters[column]}
            if not scalar(connection, f"select count(*) from {table} where {_all_of(narrower)}", narrower):
                source = every_line if column == "charge" else table
                others = values(f"select distinct {column} from {source} where {_all_of(scope)}", scope)
                fix = (
                    f"Its lines have {column} {', '.join(others)}."
                    if others
                    else f"Its lines have no {column}."
                )
                return Problem(
                    "no_such_line",
                    f"{resource_id} has no line in {period} with {column} {filters[column]}.",
                    fix,
                )
            scope = narrower
    raise AssertionError("the filters match a line after all")
