"""Lets a capacity test count before the IESO has given its notice."""

from collections.abc import Iterable
from datetime import date

from duckdb import DuckDBPyConnection

from capsettle.forecast.projection import Horizon
from capsettle.warehouse import scalar

# A test that is only planned, or whose readings are not in, would pass for one that delivered nothing.
_SUPPOSE = """
update raw.capacity_tests as tests set notice_date = test_date
where notice_date is null and (delivered_mw is not null or is_data_missing or exists (
    from raw.activations
    inner join raw.resources using (resource_id)
    inner join (
        select resource_id, meter_id from raw.contributors
        union select resource_id, coalesce(delivery_point, resource_id)
        from raw.resources left join raw.resource_members using (resource_id)
    ) using (resource_id)
    inner join (
        select meter_id, trading_date, hour_ending from raw.meter_readings
        union all select meter_id, trading_date, hour_ending from raw.meter_corrections
    ) as readings using (meter_id, trading_date)
    where resource_id = tests.resource_id and trading_date = tests.test_date and kind = 'capacity_test'
        and hour_ending between first_hour and last_hour
        and resource_type in ('hdr_ci', 'hdr_residential', 'generation', 'storage', 'self_scheduling')
))
"""
_WITHOUT_NOTICE = """
select resource_id, test_date from raw.capacity_tests, reference.obligation_periods
where notice_date is null and obligation_period = ? and test_date between first_date and last_date
order by all
"""


def suppose_notices(connection: DuckDBPyConnection) -> None:
    """Date each blank one on the day of its test."""
    if scalar(connection, "select count(*) from raw.capacity_tests where notice_date is null"):
        connection.execute(_SUPPOSE)


def bring_notices_forward(connection: DuckDBPyConnection, horizon: Horizon) -> None:
    """One after the period has the same effect on it as one on its last day."""
    connection.execute(
        "update raw.capacity_tests set notice_date = $day where test_date <= $day and notice_date > $day",
        {"day": horizon.last_date},
    )


def tests_without_notice(connection: DuckDBPyConnection, horizon: Horizon) -> list[tuple[str, date]]:
    return connection.execute(_WITHOUT_NOTICE, [horizon.obligation_period]).fetchall()


def in_words(counted: Iterable[tuple[str, date]], uncounted: Iterable[tuple[str, date]]) -> list[str]:
    fates = {
        "count as if their notices had come on the same day": sorted(counted),
        "do not count, because nothing yet says what they delivered": sorted(uncounted),
    }
    return [
        f"These tests have no notice, and {fate}: {', '.join(f'{name} on {day}' for name, day in tests)}."
        for fate, tests in fates.items()
        if tests
    ]
