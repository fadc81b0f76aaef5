"""A month in which each of 50 importers is scheduled at each of 14 interties in every five-minute interval."""

from pathlib import Path

import duckdb

IMPORTERS = 50
INTERTIES = 14
LOADS = 500
GENERATORS = 20
SEED = 305

# Each number is a hash of its row's key, so the files do not depend on how DuckDB divides the work.
_TABLES = """
create macro draw(key, purpose, choices) as (hash(key * 1000 + purpose + {seed}) % choices)::integer;
create macro dollars(cents) as cents * 0.01;

create table hours as
select date '2007-07-01' + (n // 24)::integer as trading_date, n % 24 + 1 as hour_ending, n as hour_key
from range(31 * 24) as each(n);

create table intervals as select n as "interval" from range(1, 13) as each(n);

create table imports as
select
    'IMPORTER_' || importer as participant_id, 'INTERTIE_' || place as intertie, trading_date, hour_ending,
    (importer * {interties} + place) * 1000 + hour_key as key
from range({importers}) as importers(importer), range({interties}) as interties(place), hours
order by key;

create table units as select 'GENERATOR_' || n as delivery_point, n as unit from range({generators}) as each(n);
"""

_EXTRACTS = {
    "interval_prices": """
        select
            if(place = {interties}, 'ONTARIO', 'INTERTIE_' || place) as location, trading_date, hour_ending,
            "interval", dollars(draw(place * 1000 + hour_key, "interval", 11000) - 1000) as price
        from range({interties} + 1) as places(place), hours, intervals
        order by all""",
    "intertie_offers": """
        select
            participant_id, intertie, trading_date, hour_ending, ['day_ahead', 'real_time'][run] as stage,
            pair * 70 as quantity_mw, dollars(pair * 1500 + draw(key, 20 + run, 5000)) as price
        from imports, range(1, 3) as runs(run), range(1, 4) as pairs(pair)
        order by key, run, pair""",
    "intertie_schedules": """
        select
            participant_id, intertie, trading_date, hour_ending, "interval",
            if(draw(key, 30, 2) = 0, 50 + draw(key, 31, 150), null) as pdr_dqsi_mw,
            50 + draw(key, 31, 150) - if(draw(key, 32, 10) = 0, draw(key, 40 + "interval", 50), 0) as dqsi_mw,
            (200 + draw(key, 60 + "interval", 1800)) * 0.1 as mqsi_mw,
            if(draw(key, 33, 50) = 0, 20 + draw(key, 80 + "interval", 200), null) as mqsw_mw,
            draw(key, 34, 5) = 0 as is_binding,
            draw(key, 35, 10) = 0 as is_exempt
        from imports, intervals
        order by key, "interval" """,
    "sharing_groups": """
        select 'IMPORTER_' || n as participant_id, 'GROUP_' || n // 3 as group_id
        from range({importers} // 4) as each(n)""",
    "withdrawals": """
        select
            'CONSUMER_' || n // 5 as participant_id, 'LOAD_' || n as delivery_point, trading_date, hour_ending,
            draw(n * 1000 + hour_key, 100, 70000) * 0.001 as mwh
        from range({loads}) as each(n), hours
        order by all""",
    "market_amounts": """
        select trading_date, hour_ending, 'CMSC' as component, dollars(draw(hour_key, 101, 2000000)) as amount
        from hours""",
    "generator_starts": """
        select
            delivery_point || '-' || trading_date as start_id, 'SUPPLIER_' || unit // 4 as participant_id,
            delivery_point, if(unit % 2 = 0, 'day_ahead', 'real_time') as guarantee,
            trading_date + interval 8 hours as synchronized_at, trading_date + interval 16 hours as run_ends_at,
            100 as mlp_mw, dollars(draw(unit * 1000 + hour_key, 102, 8000000)) as fuel_cost, 2500 as om_cost
        from units, hours
        where hour_ending = 1
        order by all""",
    "generator_intervals": """
        select
            delivery_point, trading_date, hour_ending, "interval",
            draw(unit * 1000 + hour_key, 110 + "interval", 12000) * 0.001 as aqei_mwh
        from units, hours, intervals
        where hour_ending between 9 and 16
        order by all""",
}


def write_day_ahead_market(
    folder: Path, scale: int = 1, loads: int = LOADS, importers: int = IMPORTERS
) -> None:
    """Write the month's CSV extracts, with `scale` times the importers, loads and generators."""
    sizes = {
        "importers": importers * scale,
        "interties": INTERTIES,
        "loads": loads * scale,
        "generators": GENERATORS * scale,
        "seed": SEED,
    }
    folder.mkdir(parents=True, exist_ok=True)
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
        connection.execute("set enable_progress_bar = false")
        connection.execute(_TABLES.format(**sizes))
        for name, query in _EXTRACTS.items():
            connection.sql(query.format(**sizes)).write_csv(str(folder / f"{name}.csv"))
