"""Freezes a billing period's lines as its next version."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle import periods
from capsettle.changes import inputs_query
from capsettle.ledger import (
    RuleSet,
    amend_ledger,
    chain_new_entries,
    edited_results_problem,
    is_misstated,
    issued_rule_sets,
    open_ledger,
    require_results,
    utc_now,
    version_in,
)
from capsettle.problems import Problem, Refusal
from capsettle.project import product_version
from capsettle.statements.customer_books import adjusted_by, close_months
from capsettle.statements.holding_back import (
    NotIssued,
    Succession,
    gather_warnings,
    refuse_stale_results,
    succession_of,
)
from capsettle.trace import PAYOUT_STEP, TODAYS_PAYOUTS, build_trace
from capsettle.warehouse import execute_lean, has_table, records, scalar

KINDS = ("preliminary", "final", "recalculated")

# A corrected meter or new terms can move money between an aggregator's customers and leave its lines alone.
_HAS_CHANGED = """
select exists (from marts.pending_adjustments where billing_period = $period) or exists (
    from marts.contributor_payouts
    where billing_period = $period and version is null and meter_id is not null and adjustment <> 0
)
"""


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
    # An earlier release recorded none of these.
    rule_sets: tuple[RuleSet, ...] = ()
    issued_by: str | None = None
    reason: str | None = None


def issue(
    warehouse: Path,
    billing_period: str,
    *,
    kind: str | None = None,
    accept_warnings: bool = False,
    wait_seconds: float = 0,
    reason: str | None = None,
) -> Statement | None:
    """Issue the period's next version. With nothing changed, only if `kind` names it; else None."""
    period = periods.billing_period(billing_period)
    with amend_ledger(warehouse, wait_seconds=wait_seconds) as (connection, draft):
        require_results(connection, warehouse)
        refuse_stale_results(connection, warehouse)
        draft.is_checked = True
        succession = succession_of(connection, period)
        version = succession.version
        next_kind = KINDS[min(version, len(KINDS)) - 1]
        is_due = version == 1 or kind == next_kind or succession.skips_a_version
        if not (is_due or scalar(connection, _HAS_CHANGED, {"period": period})):
            draft.discard()
            return None
        if kind not in (None, next_kind):
            message = f"The next statement of {period} is version {version}, which is {next_kind}."
            raise Refusal(
                Problem("wrong_kind", message, f"Use --kind {next_kind}, or leave it out.", value=kind)
            )
        adjusted = adjusted_by(connection, period)
        more = [*succession.warnings, *adjusted.warnings]
        gather_warnings(connection, period, more, accept_warnings, adjusted.unissued)
        _freeze(connection, period, succession, next_kind)
        if is_misstated(connection, (period, version)):
            raise NotIssued(edited_results_problem(warehouse))
        chain_new_entries(connection, reason)
        return _statements(connection, period)[-1]


def issued_statements(warehouse: Path, billing_period: str | None = None) -> list[Statement]:
    with open_ledger(warehouse) as connection:
        return _statements(connection, billing_period and periods.billing_period(billing_period))


def _freeze(connection: DuckDBPyConnection, period: str, succession: Succession, kind: str) -> None:
    def record(table: str, query: str, **more: object) -> None:
        execute_lean(
            connection,
            f"insert into ledger.{table} by name "
            f"select $period as billing_period, $version as version, * from ({query})",
            {"period": period, "version": succession.version, **more},
        )

    connection.execute(
        "create temp table issuing as from marts.settlement_lines where billing_period = ?", [period]
    )
    connection.execute(
        "create temp table roots as select charge, line_id from temp.main.issuing "
        f"union all select ?, line_id from {TODAYS_PAYOUTS} where billing_period = ?",
        [PAYOUT_STEP, period],
    )
    build_trace(connection, "temp.main.roots")
    close_months(connection, period, succession.version)
    record(
        "statement_lines",
        """
        select lines.* exclude (billing_period), coalesce(previous.amount, 0) as previous_amount, traced.step_id
        from temp.main.issuing as lines
        left join temp.main.traced_lines as traced using (line_id)
        left join (from ledger.statement_lines where billing_period = $period and version = $previous) as previous
            using (line_id)

        union all by name

        select * exclude (billing_period, last_version, adjustment)
        from marts.pending_adjustments
        where billing_period = $period and amount = 0
        """,
        previous=succession.previous,
    )
    record(
        "statement_rule_sets",
        "select rule_set, basis, source, summary from reference.rule_sets where rule_set in "
        "(select rule_set from ledger.statement_lines where billing_period = $period and version = $version)",
    )
    record("trace_steps", "from temp.main.traced_steps anti join ledger.trace_steps using (step_id)")
    record(
        "statement_payouts",
        f"""
        select * exclude (billing_period, line_id)
        from {TODAYS_PAYOUTS} inner join temp.main.traced_lines using (line_id)
        where billing_period = $period

        union all by name

        select participant_id, resource_id, charge, amount from marts.contributor_payouts
        where billing_period = $period and meter_id is null and amount <> 0
        """,
    )
    record("statement_accounts", "select default_account, account from staging.stg_accounts")
    record("statement_inputs", inputs_query(connection, period))
    record("statement_files", "select distinct path, sha256 from raw.files")
    record(
        "statement_warnings",
        "select code, resource_id, message, accepted_reason as reason from temp.main.warnings",
    )
    record(
        "statement_parameters",
        """
        select obligation_period, parameter, value, is_overridden, is_assumed, source
        from reference.parameters
        where obligation_period in (
            select obligation_period from temp.main.issuing
            union select obligation_period from marts.billing_periods where billing_period = $period
        )
        """,
    )
    record(
        "statements",
        """
        select
            $kind as kind, $now as issued_at, $product as product_version, through as settled_through,
            (from staging.last_run) as run_id, exists (from temp.main.warnings) as has_accepted_warnings,
            nullif($previous, $version - 1) as previous_version
        from staging.stg_horizon
        """,
        kind=kind,
        previous=succession.previous,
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
    authors = {}
    if has_table(connection, "ledger", "entries"):
        signed = records(connection, "select entry, made_by as issued_by, reason from ledger.entries")
        authors = {version_in(each.pop("entry")): each for each in signed}
    return [
        Statement(
            **row,
            **authors.get((row["billing_period"], row["version"]), {}),
            rule_sets=tuple(issued_rule_sets(connection, row["billing_period"], row["version"]).values()),
        )
        for row in rows
    ]
