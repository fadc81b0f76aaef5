"""Turns what the user expects (outages, standby days and test results) into rows of the usual extracts."""

from duckdb import DuckDBPyConnection

from capsettle.extracts import declared_extracts
from capsettle.forecast import notices
from capsettle.forecast.projection import Horizon
from capsettle.problems import Problem, Refusal

SOURCE = "forecast"

_OUTAGE_DAYS = """
create temp table outage_days as
with points as (
    select resource_id, coalesce(delivery_point, resource_id) as delivery_point
    from raw.resources left join raw.resource_members using (resource_id)
),
days as (
    select resource_id, trading_date, obligation_period, coalesce(available_mw, 0) as mw, source_file, source_line
    from forecast.planned_outages
    inner join reference.calendar on trading_date between first_date and last_date
    left join forecast.known_days using (resource_id)
    where trading_date > coalesce(known_to, $known_to) and trading_date <= $last_date
    qualify row_number() over (partition by resource_id, trading_date order by mw, first_date) = 1
)
select
    delivery_point, trading_date, days.source_file, days.source_line,
    -- Only a resource's total counts, so its first delivery point offers it all.
    if(delivery_point = min(delivery_point) over (partition by resource_id), mw, 0) as quantity_mw,
    -- A bid counts only below the maximum price.
    rules.max_market_price - 0.01 as price
from days inner join points using (resource_id) inner join reference.rules as rules using (obligation_period)
"""

_OUTAGE_OFFERS = """
delete from raw.energy_offers as offers using temp.main.outage_days as days
where offers.delivery_point = days.delivery_point and offers.trading_date = days.trading_date;

insert into raw.energy_offers by name
from temp.main.outage_days, range(1, 25) as hours(hour_ending),
    unnest(['day_ahead', 'pre_dispatch', 'real_time']) as stages(stage);

drop table temp.main.outage_days
"""

_STANDBY = """
insert into raw.standby_notices by name
select distinct on (resources.resource_id, trading_date)
    resources.resource_id, trading_date, expected.source_file, expected.source_line
from forecast.expected_standby_days as expected
inner join raw.resources as resources on coalesce(
    expected.resource_id = resources.resource_id, resource_type in ('hdr_ci', 'hdr_residential', 'dispatchable_load')
)
left join forecast.known_days as known on resources.resource_id = known.resource_id
where trading_date > coalesce(known.known_to, $known_to) and trading_date <= $last_date and not exists (
    from raw.standby_notices as given
    where given.resource_id = resources.resource_id and given.trading_date = expected.trading_date
)
"""

_TESTS = """
delete from raw.capacity_tests as given
using reference.obligation_periods as periods, forecast.expected_tests as expected
where given.notice_date is null and given.resource_id = expected.resource_id
    and given.test_date between periods.first_date and periods.last_date
    and expected.test_date between periods.first_date and periods.last_date;

insert into raw.capacity_tests by name
select
    expected.* replace (coalesce(notice_date, test_date) as notice_date),
    false as is_data_missing, false as is_disputed
from forecast.expected_tests as expected
inner join reference.calendar as days on expected.test_date = days.trading_date
where not exists (
    from raw.capacity_tests as given inner join reference.calendar on given.test_date = calendar.trading_date
    where given.resource_id = expected.resource_id and calendar.obligation_period = days.obligation_period
)
"""


def apply_plans(connection: DuckDBPyConnection, horizon: Horizon) -> list[str]:
    """What has happened outranks what was expected. Returns in words the notices that it had to suppose."""
    _refuse_unknown_resources(connection)
    connection.execute(_OUTAGE_DAYS, horizon.parameters)
    connection.execute(_OUTAGE_OFFERS)
    connection.execute(_STANDBY, horizon.parameters)
    waiting = notices.tests_without_notice(connection, horizon)
    notices.bring_notices_forward(connection, horizon)
    notices.suppose_notices(connection)
    counted = set(waiting) - set(notices.tests_without_notice(connection, horizon))
    connection.execute(_TESTS)
    return notices.in_words(counted, notices.tests_without_notice(connection, horizon))


def _refuse_unknown_resources(connection: DuckDBPyConnection) -> None:
    message, fix = "No resource has this name.", "Spell it as in resources."
    problems = [
        Problem("unknown_resource", message, fix, file, line, "resource_id", name)
        for extract in declared_extracts()[SOURCE]
        for file, line, name in connection.execute(
            f"select source_file, source_line, resource_id from {SOURCE}.{extract} "
            "where resource_id not in (select resource_id from raw.resources) order by all"
        ).fetchall()
    ]
    if problems:
        raise Refusal(problems)
