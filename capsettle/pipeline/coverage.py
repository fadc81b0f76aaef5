"""What the extracts hold for each resource, and what they lack."""

from dataclasses import dataclass
from datetime import datetime

from duckdb import DuckDBPyConnection

from capsettle.rows import Rows
from capsettle.warehouse import records


@dataclass(frozen=True)
class ResourceMonth:
    resource_id: str
    resource_type: str
    billing_period: str
    business_days: int
    offered_days: int
    standby_days: int | None
    activations: int
    tests: int
    meter_hours_needed: int
    meter_hours_read: int
    lacks_carc: bool


@dataclass(frozen=True)
class MeterGap:
    """Times are in Eastern Standard Time."""

    meter_id: str
    starts_at: datetime
    ends_at: datetime
    needed_hours: int


@dataclass(frozen=True)
class Coverage:
    months: Rows[ResourceMonth]
    # Those that bear on an amount come first.
    gaps: Rows[MeterGap]


def coverage_of(connection: DuckDBPyConnection) -> Coverage:
    months = records(connection, "from findings.resource_coverage order by resource_id, billing_period")
    gaps = records(connection, "from findings.meter_gaps order by needed_hours = 0, meter_id, starts_at")
    return Coverage(
        Rows.of(ResourceMonth, (ResourceMonth(**row) for row in months)),
        Rows.of(MeterGap, (MeterGap(**row) for row in gaps)),
    )
