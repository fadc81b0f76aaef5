"""The meter readings that a version keeps: a short row for each hour, since there may be millions."""

from duckdb import DuckDBPyConnection

from capsettle.changes.times import Span
from capsettle.warehouse import has_table

# The whole hour comes first.
_PLACES = ("hour", *(f"interval {number}" for number in range(1, 13)))


def readings_query(connection: DuckDBPyConnection, month: Span, season: Span) -> str:
    """A row for each hour of a meter that the month can rest on, whether or not it was read."""
    needed = f"""
        select meter_id, reading_date as trading_date, reading_hour as hour_ending
        from variables.meter_consumption inner join raw.activations using (resource_id, trading_date)
        where trading_date between '{season.first}' and '{season.last}' and ({_bears_on(connection, month, season)})
    """
    places = range(len(_PLACES))
    # An aggregate's `filter` takes half as long again as a `case`.
    of_file = ", ".join(f"max(case when place = {place} then kwh end) as kwh_{place}" for place in places)
    figures = ", ',', ".join(f"max(kwh_{place})" for place in places)
    return f"""
        with needed as (select distinct * from ({needed})),
        by_file as (
            select
                meter_id, trading_date, hour_ending, source_file, {of_file},
                bit_or(case when quality = 'estimated' then 1 << place end) as estimated,
                min(source_line) as first_line, max(source_line) as last_line
            from (select *, coalesce("interval", 0) as place from raw.meter_readings)
            inner join (select distinct hour_ending from needed) using (hour_ending)
            inner join (select distinct trading_date from needed) using (trading_date)
            semi join needed using (meter_id, trading_date, hour_ending)
            group by all
        )
        select
            'meter_readings' as extract_name,
            concat(
                'meter_id=', replace(meter_id, chr(31), ' '), chr(31),
                'trading_date=', trading_date, chr(31), 'hour_ending=', hour_ending
            ) as row_key,
            concat('kwh=', rtrim(concat({figures}), ','), chr(31) || 'estimated=' || bit_or(estimated)) as cells,
            min(source_file) as source_file,
            arg_min(first_line, source_file) as source_line,
            if(count(*) = 1, nullif(max(last_line), min(first_line)), null) as last_source_line
        from needed left join by_file using (meter_id, trading_date, hour_ending)
        group by meter_id, trading_date, hour_ending
    """


def readings_in(cells: dict[str, str]) -> dict[str, str]:
    """`kwh` has a figure or a blank for each place, and `estimated` a bit."""
    estimated = int(cells.get("estimated", 0))
    return {
        name: f"{kwh.rstrip('0').rstrip('.')} kWh{' estimated' * (estimated >> place & 1)}"
        for place, (name, kwh) in enumerate(zip(_PLACES, cells["kwh"].split(","), strict=False))
        if kwh
    }


def _bears_on(connection: DuckDBPyConnection, month: Span, season: Span) -> str:
    """Of the season's activations. Its last month trues them all up, and a tier is earned over the season so far."""
    if month.last == season.last:
        return "true"
    conditions = [f"trading_date between '{month.first}' and '{month.last}'", "kind = 'capacity_test'"]
    if has_table(connection, "raw", "performance_tiers"):
        tiered = "select meter_id from raw.contributor_terms where tier_schedule is not null"
        conditions.append(f"trading_date < '{month.first}' and meter_id in ({tiered})")
    return " or ".join(conditions)
