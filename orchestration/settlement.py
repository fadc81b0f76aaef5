"""One step that runs the pipeline with `dbt build`, for the extracts, the models and the published warehouse."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from capsettle import Stopped, Warehouse
from capsettle.scheduling import outcomes_of_stop, read_settings

from .billing_period import BILLING_PERIOD, CHECKS
from .dbt_results import DbtResults
from .graph import WAREHOUSE, dbt_check_specs, table_specs
from .partitions import BILLING_PERIODS, periods_asked
from .reporting import evaluations, failure
from .unrun_checks import withdraw_unrun_checks

# Each table holds every month, so none has partitions. With them, recording a year would take minutes.
_TABLES = table_specs(of_auction=False)
_TESTS = dbt_check_specs(of_auction=False)
_WAREHOUSE = dg.AssetSpec(
    WAREHOUSE,
    deps=[spec.key for spec in _TABLES if str(spec.group_name).startswith(("marts", "project_"))],
    description="The DuckDB file that analysts read. It is replaced whole, and only if no blocking check fails.",
    group_name="billing",
    kinds={"duckdb"},
    partitions_def=BILLING_PERIODS,
)


@dg.multi_asset(
    specs=[*_TABLES, _WAREHOUSE],
    check_specs=list(_TESTS.values()),
    backfill_policy=dg.BackfillPolicy.single_run(),
    can_subset=True,
    hooks={withdraw_unrun_checks},
)
def settle(context: dg.AssetExecutionContext) -> Iterator[Any]:
    """Run the whole pipeline once, through the run's last month or the last one published."""
    settings, periods = read_settings(), periods_asked(context)
    warehouse = Warehouse(settings.warehouse)
    results = DbtResults(context, warehouse, _TABLES, _TESTS)
    try:
        summary = warehouse.settle(
            settings.extracts_folder(),
            through=max(periods) if periods else warehouse.settled_through(),
            project=settings.project,
            with_dbt=True,
            progress=results,
            command="dagster",
            keep_later=True,
            wait_seconds=settings.wait_seconds,
        )
    except Stopped as stopped:
        yield from results.test_results("failed")
        # The draft is gone and no later step runs, so the months' failed checks are reported from here.
        if outcomes := outcomes_of_stop(stopped, CHECKS, settings.warehouse):
            for period in periods:
                yield from evaluations(context, BILLING_PERIOD, period, outcomes)
        raise failure(stopped) from None

    if summary.ledger_problem:
        context.log.warning(str(summary.ledger_problem))
    for problem in (
        each for group in summary.findings if group.code == "stale_auction" for each in group.examples
    ):
        context.log.warning(str(problem))
    yield from results.of_published_run()
    if WAREHOUSE in context.selected_asset_keys:
        yield dg.MaterializeResult(
            asset_key=WAREHOUSE,
            metadata={
                "path": dg.MetadataValue.path(settings.warehouse.absolute()),
                "settled_through": summary.through,
                "lines": summary.line_count,
                "changed_since_issued": ", ".join(summary.pending_adjustments) or "none",
            },
        )
    yield from results.test_results("passed", "warned")
