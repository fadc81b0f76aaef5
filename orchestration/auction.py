"""The auction, by obligation period. One step clears every period in the extracts, and reports those asked for."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import dagster as dg
from duckdb import DuckDBPyConnection

from capsettle import DEFAULT_TIME_LIMIT_SECONDS, Stopped, Warehouse
from capsettle.scheduling import (
    AUCTION_HOLDS,
    EXTRACTS_ACCEPTED,
    NO_AUCTION_WARNINGS,
    Outcome,
    outcome_in,
    outcomes_of_stop,
    read_settings,
)

from .dbt_results import DbtResults
from .graph import dbt_check_specs, table_specs, unbuilt_specs
from .partitions import OBLIGATION_PERIODS, periods_asked
from .reporting import check_outputs, check_spec, evaluations, failure
from .unrun_checks import withdraw_unrun_checks

AUCTION = dg.AssetKey("auction")

_BLOCKING = (EXTRACTS_ACCEPTED, AUCTION_HOLDS)
_TABLES = table_specs(of_auction=True)
_TESTS = dbt_check_specs(of_auction=True)
_RESULTS = [spec.key for spec in _TABLES if spec.key.path[0] == "marts"]
_AUCTION = dg.AssetSpec(
    AUCTION,
    deps=_RESULTS,
    description="An obligation period's auction, as published in the warehouse.",
    group_name="auction",
    kinds={"duckdb"},
    partitions_def=OBLIGATION_PERIODS,
)


class Clearing(dg.Config):
    time_limit_seconds: float = DEFAULT_TIME_LIMIT_SECONDS


@dg.multi_asset(
    specs=[*_TABLES, _AUCTION],
    check_specs=[
        *(check_spec(check, AUCTION, OBLIGATION_PERIODS) for check in (*_BLOCKING, NO_AUCTION_WARNINGS)),
        *_TESTS.values(),
    ],
    backfill_policy=dg.BackfillPolicy.single_run(),
    can_subset=True,
    hooks={withdraw_unrun_checks},
)
def clear(context: dg.AssetExecutionContext, config: Clearing) -> Iterator[Any]:
    """Qualify, mitigate and clear, as `capsettle auction` does."""
    settings, periods = read_settings(), periods_asked(context)
    warehouse = Warehouse(settings.warehouse)
    results = DbtResults(context, warehouse, _TABLES, _TESTS)
    try:
        warehouse.auction(
            settings.extracts_folder(),
            with_dbt=True,
            progress=results,
            wait_seconds=settings.wait_seconds,
            time_limit_seconds=config.time_limit_seconds,
        )
    except Stopped as stopped:
        yield from results.test_results("failed")
        for period in periods or _published_periods(warehouse):
            yield from evaluations(
                context, AUCTION, period, outcomes_of_stop(stopped, _BLOCKING, settings.warehouse)
            )
        raise failure(stopped) from None

    with warehouse.connect() as connection:
        counts = _rows_by_period(connection)
        periods = periods or _published_periods(warehouse)
        warned = {period: outcome_in(connection, NO_AUCTION_WARNINGS, period) for period in periods}
    yield from results.of_published_run()
    yield from results.test_results("passed")
    if AUCTION in context.selected_asset_keys:
        for period in periods:
            context.add_asset_metadata(counts[period], AUCTION, period)
        yield dg.MaterializeResult(asset_key=AUCTION)
    for period in periods:
        remark = None if "auction_results" in counts[period] else "Nothing was cleared for this period."
        outcomes = [Outcome(EXTRACTS_ACCEPTED), Outcome(AUCTION_HOLDS, remark=remark), warned[period]]
        yield from evaluations(context, AUCTION, period, outcomes)
    yield from check_outputs(context)


def _published_periods(warehouse: Warehouse) -> list[str]:
    """What a run for no period, such as "Execute all" starts, reports on."""
    with suppress(Stopped), warehouse.connect() as connection:
        counts = _rows_by_period(connection)
        return [period for period in OBLIGATION_PERIODS.get_partition_keys() if period in counts]
    return []


def _rows_by_period(connection: DuckDBPyConnection) -> defaultdict[str, dict[str, int]]:
    """How many rows each of the auction's marts has."""
    tables = connection.execute(
        "select table_name from duckdb_columns() where schema_name = 'marts' and column_name = 'obligation_period'"
    ).fetchall()
    counts: defaultdict[str, dict[str, int]] = defaultdict(dict)
    for _, name in (key.path for key in _RESULTS if (key.path[-1],) in tables):
        query = f"select obligation_period, count(*) from marts.{name} group by all"
        for period, count in connection.execute(query).fetchall():
            counts[period][name] = count
    return counts


defs = dg.Definitions(
    assets=[*unbuilt_specs(of_auction=True), clear],
    jobs=[
        dg.define_asset_job(
            "clear_auction",
            dg.AssetSelection.assets(clear),
            description="Qualify, mitigate and clear the auction.",
        )
    ],
    executor=dg.in_process_executor,
)
