"""Billing periods for settlement, and obligation periods for the auction."""

from datetime import date
from pathlib import Path

import dagster as dg
from duckdb import DuckDBPyConnection

from capsettle import Warehouse
from capsettle.scheduling import TIME_ZONE, read_settings

_RANGE_TAGS = ("dagster/asset_partition_range_start", "dagster/asset_partition_range_end")
_FIRST_PERIOD = read_settings().first_period

# The month under way is among them, because `capsettle run` can settle it as far as it has gone.
BILLING_PERIODS = dg.MonthlyPartitionsDefinition(
    start_date=_FIRST_PERIOD, fmt="%Y-%m", timezone=TIME_ZONE, end_offset=1
)

# An auction is held the year before its periods. The further years are for a service that is not restarted.
OBLIGATION_PERIODS = dg.StaticPartitionsDefinition(
    [
        f"{year}-{season}"
        for year in range(int(_FIRST_PERIOD[:4]), date.today().year + 4)
        for season in ("summer", "winter")
    ]
)


def periods_asked(context: dg.AssetExecutionContext) -> list[str]:
    """Empty in a run of tables alone, or in one that Dagster's "Execute all" starts for checks."""
    return list(context.partition_keys) if periods_of(context.run) else []


def months_in(connection: DuckDBPyConnection) -> list[str]:
    """The settled months that Dagster has a partition for."""
    rows = connection.execute("select billing_period from marts.billing_periods").fetchall()
    return sorted({row[0] for row in rows} & set(BILLING_PERIODS.get_partition_keys()))


def published_month(warehouse: Path) -> str | None:
    return Warehouse(warehouse).settled_through()


def range_tags(first: str, last: str) -> dict[str, str]:
    return dict(zip(_RANGE_TAGS, (first, last), strict=True))


def periods_of(run: dg.DagsterRun) -> list[str]:
    """The run's period, or the first and last of its range. Empty if it has neither."""
    return sorted({run.tags[tag] for tag in ("dagster/partition", *_RANGE_TAGS) if tag in run.tags})
