"""The input rows that a month's lines can rest on, in the form in which a version keeps them.

A line that is new has no earlier steps, and no step cites a row that is absent, so steps alone cannot say what changed.
"""

from collections.abc import Iterable

from duckdb import DuckDBPyConnection

from capsettle.changes.readers import CONTRACTS, HELD_UNTIL_REPLACED, READ_BY
from capsettle.changes.readings import readings_query
from capsettle.changes.times import Span, month_of, season_of
from capsettle.extracts import Extract, declared_extracts
from capsettle.sql import identifier, literal
from capsettle.warehouse import has_table

# Between the `name=value` pairs of a row.
SEPARATOR = "\x1f"
# Kept among the rows, though they are no extracts.
MEASUREMENTS, FIXED_PAY = WORKINGS = ("measurements", "fixed_pay")

# As the staging models leave out what was not yet known.
_KNOWN_FROM = {
    "buyouts": "accepted_date",
    "capacity_tests": "notice_date",
    "overcommitments": "determined_date",
    "fuel_claims": "determined_date",
}
# True-ups and baselines reach back to these, which are too many to keep outside the month.
_SUMMED_BY_DAY = ("energy_offers", "generator_capability", "dispatch_schedules")
_KEPT_FOR_THE_SEASON = ("activations", "standby_notices", "import_calls", "meter_corrections")
# A start's run may cross a month's end.
_KEPT_A_WEEK_LONGER = ("generator_intervals", "interval_prices")
_LOOKBACK_DAYS = 70


def inputs_query(connection: DuckDBPyConnection, period: str) -> str:
    """Today's, shaped like `ledger.statement_inputs`."""
    month, season = month_of(period), season_of(period)
    selects = [_holidays(season)]
    if has_table(connection, "variables", "meter_curtailment"):
        selects.append(_measurements(season, has_table(connection, "marts", "site_performance")))
    if has_table(connection, "staging", "fixed_pay"):
        selects.append(_fixed_pay(period))
    for name in (*READ_BY, *CONTRACTS, "rule_overrides"):
        if name == "holidays" or not has_table(connection, "raw", name):
            continue
        extract = _as_stored(connection, declared_extracts()["raw"][name])
        if name == "meter_readings":
            selects.append(readings_query(connection, month, season))
            continue
        selects.append(_rows(extract, _condition(extract, month, season)))
        if name in _SUMMED_BY_DAY:
            selects.append(_days(extract, month, season))
    return " union all by name ".join(f"({select})" for select in selects)


def cells_in(text: str) -> dict[str, str]:
    return dict(pair.split("=", 1) for pair in text.split(SEPARATOR) if pair)


def _as_stored(connection: DuckDBPyConnection, extract: Extract) -> Extract:
    """An earlier release's table may lack a column."""
    stored = {column[0] for column in connection.execute(f"from raw.{extract.name} limit 0").description}
    columns = tuple(column for column in extract.columns if column.name in stored)
    return Extract(extract.name, columns, extract.key)


def _condition(extract: Extract, month: Span, season: Span) -> str:
    conditions = ["true"]
    if known := _KNOWN_FROM.get(extract.name):
        conditions.append(f"{known} <= (select last_date from staging.stg_horizon)")
    if "trading_date" in extract.key:
        if extract.name in _KEPT_FOR_THE_SEASON:
            conditions.append(_within(season, before=_LOOKBACK_DAYS))
            conditions.append("trading_date <= (select last_date from staging.stg_horizon)")
        else:
            days = 7 if extract.name in _KEPT_A_WEEK_LONGER else 0
            conditions.append(_within(month, before=days, after=days))
    if "billing_period" in extract.key:
        conditions.append(f"billing_period <= '{season.last:%Y-%m}'")
        if extract.name not in HELD_UNTIL_REPLACED:
            conditions.append(f"billing_period >= '{season.first:%Y-%m}'")
    return " and ".join(conditions)


def _within(span: Span, before: int = 0, after: int = 0) -> str:
    return f"trading_date between date '{span.first}' - {before} and date '{span.last}' + {after}"


def _text(extract: Extract, name: str) -> str:
    cell, column = f"{identifier(name)}::varchar", extract.column(name)
    if column.number and column.number.decimals and column.type not in ("price", "dollars"):
        return f"rtrim(rtrim({cell}, '0'), '.')"
    return f"replace({cell}, chr(31), ' ')" if column.type in ("text", "code", "any") else cell


def _pairs(extract: Extract, names: Iterable[str]) -> str:
    stored = {column.name for column in extract.columns}
    pairs = [f"'{name}=' || {_text(extract, name)}" for name in names if name in stored]
    return f"concat_ws(chr(31), {', '.join(pairs)})" if pairs else "''"


def _rows(extract: Extract, condition: str) -> str:
    others = (column.name for column in extract.columns if column.name not in extract.key)
    return f"""
        select
            {literal(extract.name)} as extract_name, {_pairs(extract, extract.key)} as row_key,
            {_pairs(extract, others)} as cells, source_file, source_line
        from raw.{extract.name}
        where {condition}
    """


def _days(extract: Extract, month: Span, season: Span) -> str:
    """Each with its first file, and its first and last lines there."""
    cells = (
        identifier(each.name)
        for each in extract.columns
        if each.name not in ("delivery_point", "trading_date")
    )
    whole_row = f"concat({', chr(31), '.join(cells)})"
    return f"""
        select
            {literal(extract.name)} as extract_name,
            {_pairs(extract, ["delivery_point", "trading_date"])} as row_key,
            concat('rows=', count(*), chr(31), 'checksum=', md5(sum(md5_number_lower({whole_row}))::varchar)[:12])
                as cells,
            min(source_file) as source_file,
            min((source_file, source_line))[2] as source_line,
            case when min(source_file) = max(source_file) then nullif(max(source_line), min(source_line)) end
                as last_source_line
        from raw.{extract.name}
        where trading_date >= date '{season.first}' - {_LOOKBACK_DAYS} and trading_date < date '{month.first}'
        group by delivery_point, trading_date
    """


def _holidays(season: Span) -> str:
    """The weekdays off that are in force, since a year's first row replaces all its built-in ones."""
    return f"""
        select
            'holidays' as extract_name, 'holiday_date=' || trading_date as row_key, '' as cells,
            listed.source_file, listed.source_line
        from reference.calendar
        left join raw.holidays as listed on trading_date = listed.holiday_date
        where
            holiday_name is not null and isodow(trading_date) <= 5
            and {_within(season, before=_LOOKBACK_DAYS, after=_LOOKBACK_DAYS)}
    """


def _fixed_pay(period: str) -> str:
    """What each site's rate was multiplied by."""
    return f"""
        select
            '{FIXED_PAY}' as extract_name,
            concat_ws(
                chr(31), 'resource_id=' || replace(resource_id, chr(31), ' '),
                'meter_id=' || replace(meter_id, chr(31), ' '), 'terms_date=' || terms_date
            ) as row_key,
            concat_ws(chr(31), 'days=' || days, 'factor=' || factor, 'measured=' || hours || '/' || curtailed_mwh)
                as cells
        from staging.fixed_pay
        where billing_period = {literal(period)}
    """


def _measurements(season: Span, has_own_baselines: bool) -> str:
    """For each activation, the hours that it reads, and checksums of what each meter curtailed on either baseline."""
    sites = "marts.site_performance"
    if not has_own_baselines:
        sites = "(select *, mwh as curtailed_mwh from variables.meter_curtailment where false)"
    return f"""
        with needed as (
            select resource_id, trading_date, list_sort(list(distinct reading_date || '/' || reading_hour)) as hours
            from variables.meter_consumption
            where {_within(season)}
            group by all
        ),
        curtailed as (
            select
                resource_id, trading_date,
                sum(md5_number_lower(concat_ws(' ', meter_id, hour_ending, mwh, is_complete))) as total
            from variables.meter_curtailment
            group by all
        ),
        own as (
            select
                resource_id, trading_date,
                sum(md5_number_lower(concat_ws(' ', meter_id, hour_ending, curtailed_mwh))) as own_total
            from {sites}
            group by all
        )
        select
            '{MEASUREMENTS}' as extract_name,
            concat('resource_id=', resource_id, chr(31), 'trading_date=', trading_date) as row_key,
            concat_ws(
                chr(31), 'kind=' || kind, 'checksum=' || md5(total::varchar)[:12],
                'own_checksum=' || md5(own_total::varchar)[:12], 'hours=' || array_to_string(hours, ' ')
            ) as cells
        from needed
        inner join raw.activations using (resource_id, trading_date)
        left join curtailed using (resource_id, trading_date)
        left join own using (resource_id, trading_date)
    """
