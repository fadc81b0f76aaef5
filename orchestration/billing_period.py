"""A month's totals and checks, read from the published warehouse."""

from collections.abc import Iterator
from typing import Any

import dagster as dg
from duckdb import DuckDBPyConnection

from capsettle import Problem, Refusal, Rows, Stopped, Warehouse
from capsettle.scheduling import (
    outcome_in,
    period_checks,
    read_settings,
    settled_through,
    with_todays_extracts,
)

from .graph import WAREHOUSE, parents_of
from .partitions import BILLING_PERIODS, months_in, periods_asked
from .reporting import LoggedProgress, check_outputs, check_spec, evaluations, failure, table, text
from .unrun_checks import withdraw_unrun_checks

BILLING_PERIOD = dg.AssetKey("billing_period")
CHECKS = period_checks(parents_of("failed_checks"))


@dg.multi_asset(
    specs=[
        dg.AssetSpec(
            BILLING_PERIOD,
            deps=[WAREHOUSE],
            description="A month's totals and checks. Materializing it alone publishes nothing.",
            group_name="billing",
        )
    ],
    check_specs=[check_spec(check, BILLING_PERIOD, BILLING_PERIODS) for check in CHECKS],
    partitions_def=BILLING_PERIODS,
    backfill_policy=dg.BackfillPolicy.single_run(),
    can_subset=True,
    hooks={withdraw_unrun_checks},
)
def billing_period(context: dg.AssetExecutionContext) -> Iterator[Any]:
    warehouse, periods = Warehouse(read_settings().warehouse), periods_asked(context)
    checks = [
        check
        for check in CHECKS
        if dg.AssetCheckKey(BILLING_PERIOD, check.name) in context.selected_asset_check_keys
    ]
    try:
        with warehouse.connect(needs_results=True) as connection:
            refuse_unsettled(connection, periods)
            periods = periods or months_in(connection)
            through = settled_through(connection)
            totals = {period: _totals(connection, period) for period in periods}
            outcomes = {
                period: [outcome_in(connection, check, period) for check in checks] for period in periods
            }
    except Stopped as stopped:
        raise failure(stopped) from None
    has_settled = WAREHOUSE in context.job_def.asset_layer.selected_asset_keys
    if not has_settled and any(check.is_blocking for check in checks):
        outcomes = with_todays_extracts(outcomes, CHECKS, through, read_settings(), LoggedProgress(context))

    if BILLING_PERIOD in context.selected_asset_keys:
        for period in periods:
            context.add_asset_metadata(totals[period], BILLING_PERIOD, period)
        yield dg.MaterializeResult(asset_key=BILLING_PERIOD)
    for period in periods:
        yield from evaluations(context, BILLING_PERIOD, period, outcomes[period])
    yield from check_outputs(context)


def refuse_unsettled(connection: DuckDBPyConnection, periods: list[str]) -> None:
    period, through = max(periods, default=""), settled_through(connection)
    if period > (through or ""):
        message = f"{period} is not among the settled months, which end with {through or 'none'}."
        raise Refusal(Problem("period_not_settled", message, "Materialize the warehouse for it first."))


def _totals(connection: DuckDBPyConnection, period: str) -> dict[str, Any]:
    answer = connection.execute(
        """
        select
            charge,
            count(*) as lines,
            coalesce(sum(amount) filter (amount > 0), 0) as paid,
            coalesce(sum(amount) filter (amount < 0), 0) as collected,
            coalesce(sum(amount), 0) as net
        from marts.settlement_lines
        where billing_period = ?
        group by rollup (charge)
        order by charge nulls last
        """,
        [period],
    )
    *charges, month = (row._asdict() for row in Rows.fetched(answer))
    return {
        "lines": month["lines"],
        **{name: text(month[name]) for name in ("paid", "collected", "net")},
        **({"charges": table(charges)} if charges else {}),
        "settled_through": settled_through(connection),
    }
