"""One step that runs the pipeline, and stands for the extracts, the models and the published warehouse."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from capsettle import pipeline
from capsettle.problems import Stopped
from capsettle.scheduling.checks import outcomes_of_stop
from capsettle.scheduling.settings import read_settings

from .billing_period import BILLING_PERIOD, CHECKS, WAREHOUSE
from .graph import table_specs
from .partitions import BILLING_PERIODS, periods_asked, published_month
from .reporting import LoggedProgress, built_tables, evaluations, failure

# Each table holds every month, so none has partitions. With them, recording a year would take minutes.
_TABLES = table_specs(of_auction=False)
_WAREHOUSE = dg.AssetSpec(
    WAREHOUSE,
    deps=[spec.key for spec in _TABLES if spec.group_name == "marts"],
    description="The DuckDB file that analysts read. It is replaced whole, and only if no blocking check fails.",
    group_name="billing",
    kinds={"duckdb"},
    partitions_def=BILLING_PERIODS,
)


@dg.multi_asset(
    specs=[*_TABLES, _WAREHOUSE],
    backfill_policy=dg.BackfillPolicy.single_run(),
    can_subset=True,
)
def settle(context: dg.AssetExecutionContext) -> Iterator[Any]:
    """Run the whole pipeline once, through the run's last month or the last one published."""
    settings, periods = read_settings(), periods_asked(context)
    try:
        summary = pipeline.settle(
            settings.extracts_folder(),
            settings.warehouse,
            through=max(periods) if periods else published_month(settings.warehouse),
            progress=LoggedProgress(context),
            command="dagster",
            keep_later=True,
            wait_seconds=settings.wait_seconds,
        )
    except Stopped as stopped:
        # The draft is gone and no later step runs, so the months' failed checks are reported from here.
        if outcomes := outcomes_of_stop(stopped, CHECKS, settings.warehouse):
            for period in periods:
                yield from evaluations(context, BILLING_PERIOD, period, outcomes)
        raise failure(stopped) from None

    if summary.ledger_problem:
        context.log.warning(str(summary.ledger_problem))
    yield from built_tables(context, _TABLES, settings.warehouse)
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
