"""One aggregator's May, with a thousand customers on every kind of contract."""

from pathlib import Path

import duckdb

from capsettle.sql import literal

CUSTOMERS = 1000
MONTH = "2024-05"

# Each customer has two sites, and each resource 200 sites of 0.1 MW.
_TABLES = f"""
create table sites as
select n, 'METER_' || n as meter_id, n // 2 as customer, 'DR_' || n // 200 as resource_id, customer % 2 = 0 as is_fixed
from range({2 * CUSTOMERS}) as each(n);
create table fleet as select distinct resource_id from sites;
create table events as
from (values (date '2024-05-15', 'dispatch_test'), (date '2024-05-29', 'emergency')) as each(trading_date, kind);
"""
_EXTRACTS = {
    "resources": "select resource_id, 'AGGREGATOR' as participant_id, 'West' as zone, 'hdr_ci' as resource_type "
    "from fleet",
    "obligations": "select '2024-summer' as obligation_period, resource_id, 20 as cleared_ucap_mw, 367.41 as price "
    "from fleet",
    "standing_offers": "select resource_id as delivery_point, '2024-05-01' as first_date, '2024-10-31' as last_date, "
    "13 as first_hour, 21 as last_hour, 20 as quantity_mw, 1999 as price from fleet",
    "standby_notices": "select resource_id, trading_date from fleet, events",
    "activations": "select resource_id, trading_date, 16 as first_hour, 19 as last_hour, kind from fleet, events",
    "dispatch_schedules": "select resource_id as delivery_point, trading_date, hour as hour_ending, 0 as mw "
    "from fleet, events, range(16, 20) as each(hour)",
    "hourly_prices": "select trading_date, hour as hour_ending, 50 as price from events, range(1, 25) as each(hour)",
    "contributors": "select meter_id, '2024-01-01' as first_date, resource_id from sites",
    "meter_readings": """
        select meter_id, day::date as trading_date, hour as hour_ending,
            if(hour between 16 and 19 and day in (select trading_date from events), 170 + n % 45, 300) as kwh
        from sites, range(date '2024-03-01', date '2024-06-01', interval 1 day) as days(day),
            range(1, 25) as hours(hour)""",
    "contributor_terms": """
        select meter_id, '2024-05-01' as first_date, 'C' || customer as customer_id, 'Building ' || n as site_name,
            0.1 as nominated_mw, if(is_fixed, null, 0.7) as revenue_share, if(is_fixed, 220, null) as rate_per_mw_day,
            if(is_fixed, 150, null) as rate_per_mwh, if(is_fixed, 'TIERS', null) as tier_schedule,
            if(customer % 3 = 0, 0.1, null) as holdback_share
        from sites""",
    "performance_tiers": "from (values ('TIERS', 0.5, 0.5), ('TIERS', 0.9, 1)) "
    "as each(tier_schedule, from_ratio, factor)",
    "customers": """
        select distinct 'C' || customer as customer_id, customer % 4 > 0 as charges_hst,
            coalesce(['北京电力', 'شركة النور', 'कृष्ण उद्योग', 'ᐊᓂᔑᓈᐯ'][customer % 40 + 1], 'Société')
                || ' ' || customer as name
        from sites""",
}


def write_customers_market(folder: Path) -> None:
    folder.mkdir(parents=True)
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
        connection.execute(f"set enable_progress_bar = false; {_TABLES}")
        for name, query in _EXTRACTS.items():
            connection.execute(f"copy ({query} order by all) to {literal(folder / f'{name}.csv')}")
