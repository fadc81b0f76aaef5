"""Freezes a billing period's lines as its next version."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle import periods
from capsettle.ledger import (
    RuleSet,
    amend_ledger,
    copy_ahead_problem,
    earlier_results_problem,
    has_earlier_results,
    issued_rule_sets,
    open_ledger,
    require_results,
    utc_now,
)
from capsettle.pipeline import sampled_findings
from capsettle.problems import CheckFailed, Problem, Refusal
from capsettle.project import product_version
from capsettle.trace import build_trace
from capsettle.warehouse import records, scalar

KINDS = ("preliminary", "final", "recalculated")

# A warning about no month in particular may concern any.
_WARNINGS = "(from marts.findings where severity = 'warning' and coalesce(billing_period, $period) = $period)"

# A corrected meter or new terms can move money between an aggregator's customers and leave its lines alone.
_HAS_CHANGED = """
select exists (from marts.pending_adjustments where billing_period = $period) or exists (
    from marts.contributor_payouts
    where billing_period = $period and version is null and meter_id is not null and adjustment <> 0
)
"""


class NotIssued(CheckFailed):
    headline = "Not issued"


@dataclass(frozen=True)
class Statement:
    billing_period: str
    version: int
    kind: str
    issued_at: datetime
    has_accepted_warnings: bool
    line_count: int
    total: Decimal
    changed_line_count: int
    adjustment: Decimal
    # Empty for a statement of an earlier release, which recorded none.
    rule_sets: tuple[RuleSet, ...] = ()


def issue(
    warehouse: Path,
    billing_period: str,
    *,
    kind: str | None = None,
    accept_warnings: bool = False,
    wait_seconds: float = 0,
) -> Statement | None:
    """Issue the period's next version. With nothing changed, only if `kind` names it; else None."""
    period = periods.billing_period(billing_period)
    with amend_ledger(warehouse, wait_seconds=wait_seconds) as (connection, draft):
        require_results(connection, warehouse)
        if problem := copy_ahead_problem(connection, warehouse):
            raise NotIssued(problem)
        if has_earlier_results(connection):
            raise NotIssued(earlier_results_problem(warehouse))
        version = _last_version_if_settled(connection, period) + 1
        next_kind = KINDS[min(version, len(KINDS)) - 1]
        if version > 1 and not scalar(connection, _HAS_CHANGED, {"period": period}) and kind != next_kind:
            draft.discard()
            return None
        if kind not in (None, next_kind):
            message = f"The next statement of {period} is version {version}, which is {next_kind}."
            raise Refusal(
                Problem("wrong_kind", message, f"Use --kind {next_kind}, or leave it out.", value=kind)
            )
        _refuse_unaccepted_warnings(connection, period, accept_warnings)
        _freeze(connection, period, version, next_kind)
        return _statements(connection, period)[-1]


def issued_statements(warehouse: Path, billing_period: str | None = None) -> list[Statement]:
    with open_ledger(warehouse) as connection:
        return _statements(connection, billing_period and periods.billing_period(billing_period))


def _last_version_if_settled(connection: DuckDBPyConnection, period: str) -> int:
    through = scalar(connection, "select through from staging.stg_horizon")
    if not scalar(
        connection, "select count(*) from marts.billing_periods where billing_period = ?", [period]
    ):
        message = f"{period} is not among the settled months, which end with {through or 'none'}."
        raise NotIssued(Problem("period_not_settled", message, "Run the extracts that cover it first."))
    last = connection.execute(
        "select version, settled_through from ledger.statements where billing_period = ? order by version desc",
        [period],
    ).fetchone()
    if last is None:
        return 0
    if through < last[1]:
        message = f"Version {last[0]} of {period} was settled through {last[1]}, and today's only through {through}."
        raise NotIssued(Problem("settled_too_early", message, f"Run again through {last[1]} or later."))
    return int(last[0])


def _refuse_unaccepted_warnings(connection: DuckDBPyConnection, period: str, are_accepted: bool) -> None:
    problems, counts = sampled_findings(connection, _WARNINGS, {"period": period})
    if problems and not are_accepted:
        raise NotIssued(
            problems, counts, advice="Mend these, or issue with --accept-warnings, which is recorded."
        )


def _freeze(connection: DuckDBPyConnection, period: str, version: int, kind: str) -> None:
    def record(table: str, query: str, **more: object) -> None:
        connection.execute(
            f"insert into ledger.{table} by name "
            f"select $period as billing_period, $version as version, * from ({query})",
            {"period": period, "version": version, **more},
        )

    connection.execute(
        "create temp table issuing as from marts.settlement_lines where billing_period = ?", [period]
    )
    build_trace(connection, "temp.issuing")
    record(
        "statement_lines",
        """
        select lines.* exclude (billing_period), coalesce(previous.amount, 0) as previous_amount, traced.step_id
        from temp.issuing as lines
        left join temp.traced_lines as traced using (line_id)
        left join (from ledger.statement_lines where billing_period = $period and version = $version - 1) as previous
            using (line_id)

        union all by name

        select * exclude (billing_period, last_version, adjustment)
        from marts.pending_adjustments
        where billing_period = $period and amount = 0
        """,
    )
    record(
        "statement_rule_sets",
        "select rule_set, basis, source, summary from reference.rule_sets where rule_set in "
        "(select rule_set from ledger.statement_lines where billing_period = $period and version = $version)",
    )
    record("trace_steps", "from temp.traced_steps anti join ledger.trace_steps using (step_id)")
    record(
        "statement_payouts",
        "select resource_id, charge, meter_id, customer_id, amount from marts.contributor_payouts "
        "where billing_period = $period and amount <> 0",
    )
    record("statement_files", "select distinct path, sha256 from raw.files")
    record("statement_warnings", f"select code, resource_id, message from {_WARNINGS}")
    record(
        "statement_parameters",
        """
        select obligation_period, parameter, value, is_overridden, is_assumed, source
        from reference.parameters
        where obligation_period in (
            select obligation_period from temp.issuing
            union select obligation_period from marts.billing_periods where billing_period = $period
        )
        """,
    )
    record(
        "statements",
        f"""
        select
            $kind as kind, $now as issued_at, $product as product_version, through as settled_through,
            (select arg_max(run_id, finished_at) from ledger.runs where command <> 'auction') as run_id,
            exists {_WARNINGS} as has_accepted_warnings
        from staging.stg_horizon
        """,
        kind=kind,
        now=utc_now(),
        product=product_version(),
    )


def _statements(connection: DuckDBPyConnection, period: str | None) -> list[Statement]:
    rows = records(
        connection,
        """
        select
            billing_period, version, kind, issued_at, has_accepted_warnings,
            count(amount) filter (amount <> 0) as line_count,
            coalesce(sum(amount), 0) as total,
            count(amount) filter (amount <> previous_amount) as changed_line_count,
            coalesce(sum(amount - previous_amount), 0) as adjustment
        from ledger.statements left join ledger.statement_lines using (billing_period, version)
        where billing_period = coalesce(?, billing_period)
        group by all
        order by billing_period, version
        """,
        [period],
    )
    return [
        Statement(
            **row,
            rule_sets=tuple(issued_rule_sets(connection, row["billing_period"], row["version"]).values()),
        )
        for row in rows
    ]
