"""A capacity market the size of Ontario's, or any part or multiple of it, from a seed."""

from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

import duckdb

from capsettle.sql import literal

SEED = 2024
FIRST_YEAR = 2024
# Baselines look back 35 business days from the season's start.
FIRST_READING = date(FIRST_YEAR, 3, 1)
LAST_DAY = date(FIRST_YEAR, 10, 31)
LAST_MONTH = f"{LAST_DAY:%Y-%m}"


@dataclass(frozen=True)
class Market:
    """Of every ten resources, four are C&I demand response, and they share the meters."""

    resources: int = 100
    meters: int = 2000
    years: int = 1
    has_file_per_meter: bool = False
    # Sites of every size, whose readings seldom repeat. Otherwise a meter has only 40 values.
    has_varied_readings: bool = False

    @property
    def last_day(self) -> date:
        return LAST_DAY.replace(year=FIRST_YEAR + self.years - 1)


PROVINCE = Market(resources=100, meters=2000)
TENTH = Market(resources=10, meters=200)

_TABLES = """
create macro chance(what, below) as (hash({seed}, what) % below)::integer;

create table days as
select day::date as day, if(month(day) between 5 and 10, 'summer', 'winter') as season,
    (year(day) - (month(day) < 5)::integer) || '-' || season as obligation_period
from generate_series(date '{first_year}-05-01', date '{last_day}', interval 1 day) as each(day);

create table fleet as
select n, 'RESOURCE_' || lpad(n::varchar, 4, '0') as resource_id, 5 + chance(('mw', n), 30) as mw,
    case when n % 10 < 4 then 'hdr_ci' when n % 10 < 8 then 'generation' when n % 10 = 8 then 'storage'
        else 'system_import' end as resource_type
from range({resources}) as each(n);

create table aggregators as
select row_number() over (order by n) - 1 as place, * from fleet where resource_type = 'hdr_ci';

create table meters as
select m, 'METER_' || lpad(m::varchar, 4, '0') as meter_id, resource_id,
    if(
        {has_varied_readings}, (1000 * pow(1000, chance(('size', m), 1000) / 1000))::bigint,
        mw * 100000 * (select count(*) from aggregators) // {meters}
    ) as usual_wh
from range({meters}) as each(m) join aggregators on m % (select count(*) from aggregators) = place;

-- The third Wednesday of each month from May to October, which is never a holiday.
create table events as
select day, ['market', 'dispatch_test', 'emergency'][month(day) % 3 + 1] as kind
from days where isodow(day) = 3 and day(day) between 15 and 21 and season = 'summer';
"""

_EXTRACTS = {
    "resources": "select resource_id, 'PARTICIPANT_' || n % 23 as participant_id, 'Toronto' as zone, resource_type "
    "from fleet",
    "clearing_prices": "select distinct obligation_period, 'Toronto' as zone, "
    "if(season = 'summer', 367.41, 146.96) as price from days",
    "obligations": "select distinct obligation_period, resource_id, mw as cleared_ucap_mw from fleet, days",
    "contributors": "select meter_id, date '2020-01-01' as first_date, resource_id from meters",
    "standby_notices": "select resource_id, day as trading_date from aggregators, days "
    "where day in (select day from events) or (isodow(day) <= 5 and chance(day, 8) = 0)",
    "activations": "select resource_id, day as trading_date, 16 as first_hour, 19 as last_hour, kind "
    "from aggregators, events",
    "dispatch_schedules": "select resource_id as delivery_point, day as trading_date, hour as hour_ending, "
    "0.5 as mw from aggregators, events, range(16, 20) as each(hour)",
    "hourly_prices": "select day as trading_date, hour as hour_ending, chance((day, hour), 9000) * 0.01 as price "
    "from days, range(1, 25) as each(hour)",
    "loads": "select distinct 'DISTRIBUTOR_' || n as participant_id, 'LOAD_' || n as delivery_point, "
    "strftime(day, '%Y-%m') as billing_period, 'b' as load_class, 1000 + chance(n, 90000) as aqew_mwh "
    "from days, range(60) as each(n)",
}

# Two pairs in each of three runs, around the clock. One day in forty, a resource offers half.
_OFFERS = """
select resource_id as delivery_point, day as trading_date, hour as hour_ending, stage,
    mw * pair * if(chance((n, day), 40) = 0, 0.25, 0.55) as quantity_mw,
    if(resource_type = 'hdr_ci', 2000 - 400 * pair, 40 * pair) as price
from fleet, days, range(1, 25) as hours(hour), range(1, 3) as pairs(pair),
    unnest(['day_ahead', 'pre_dispatch', 'real_time']) as stages(stage)
where strftime(day, '%Y-%m') = '{month}'
order by all
"""

# One long range keeps the rows in the order that a meter system exports them, with no sort.
_READINGS = """
select
    ids[n // ({days} * 288) + 1] as meter_id,
    date '{first}' + (n // 288 % {days})::integer as trading_date,
    n // 12 % 24 + 1 as hour_ending,
    n % 12 + 1 as "interval",
    (usual[n // ({days} * 288) + 1]::bigint * (90 * {steps} + chance(('{first}', {first_meter}, n), 40 * {steps}))
        // {steps} // if(hour_ending between 16 and 19 and list_contains(event_days, trading_date), 1000, 100)
    )::integer * 0.001 as kwh
from range({meters} * {days} * 288) as each(n), (select {ids} as ids, {usual} as usual, {events}::date[] as event_days)
"""


def write_province(folder: Path, market: Market) -> None:
    """Offers come in a file a month, and readings in a file a month or a meter."""
    folder.mkdir(parents=True)
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
        connection.execute("set enable_progress_bar = false")
        connection.execute(
            _TABLES.format(seed=SEED, first_year=FIRST_YEAR, last_day=market.last_day, **vars(market))
        )

        def write(name: str, query: str) -> None:
            connection.execute(f"copy ({query}) to {literal(folder / f'{name}.csv')}")

        for name, query in _EXTRACTS.items():
            write(name, f"{query} order by all")
        for first, _ in _months(date(FIRST_YEAR, 5, 1), market.last_day):
            write(f"energy_offers_{first:%Y-%m}", _OFFERS.format(month=f"{first:%Y-%m}"))

        meters = connection.execute("select meter_id, usual_wh, m from meters order by m").fetchall()
        events = [str(day) for (day,) in connection.execute("select day from events order by day").fetchall()]
        if market.has_file_per_meter:
            parts = [(meter[0], [meter], FIRST_READING, market.last_day) for meter in meters]
        else:
            parts = [
                (f"{first:%Y-%m}", meters, first, last)
                for first, last in _months(FIRST_READING, market.last_day)
            ]
        for name, some, first, last in parts:
            ids, usual, numbers = map(list, zip(*some, strict=True))
            days = (last - first).days + 1
            write(
                f"meter_readings_{name}",
                _READINGS.format(
                    ids=ids,
                    usual=usual,
                    events=events,
                    meters=len(some),
                    first_meter=numbers[0],
                    first=first,
                    days=days,
                    steps=10_000 if market.has_varied_readings else 1,
                ),
            )


def _months(first: date, last: date) -> list[tuple[date, date]]:
    months = []
    while first <= last:
        following = (first + timedelta(31)).replace(day=1)
        months.append((first, following - timedelta(1)))
        first = following
    return months
