"""Readings of any length, unit and direction, made into rows of `meter_readings`.

A relation of readings has line, meter, direction, start (Eastern Standard Time), minutes, value, unit,
multiplier and quality. A reading with a null value is one that the meter missed.
"""

from decimal import Decimal
from fractions import Fraction

from capsettle.extracts.declarations import NUMBER_TYPES
from capsettle.extracts.meters.mapping import UNITS, MeterMapping
from capsettle.extracts.meters.registers import report_registers
from capsettle.extracts.meters.series import SLOT, Series, check_times, report_gaps, series_of
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.workspace import Workspace
from capsettle.problems import counted
from capsettle.sql import literal

WITHDRAWN, INJECTED, AS_GIVEN = 1, -1, 0

_SCALE = 10 ** NUMBER_TYPES["reading"].decimals


def raw_readings(work: Workspace, readings: str, mapping: MeterMapping) -> str | None:
    """A relation in the shape of the raw table, or None if some were refused."""
    if mapping.meter_names:
        renamed = " ".join(f"when {literal(old)} then {literal(new)}" for old, new in mapping.meter_names)
        readings = f"(select * replace (case meter {renamed} else meter end as meter) from {readings})"
    series = series_of(work, readings)
    valued = [each for each in series if each.least is not None]
    if not valued:
        raise Unreadable("no_readings", "The file has no readings.", "Export it again, or check its mapping.")
    if mapping.meter_names and {each.meter for each in series}.isdisjoint(dict(mapping.meter_names).values()):
        mapping.note_unused(work, "meter_names", "the file has none of those meters")
    if mapping.signs and all(each.direction == AS_GIVEN for each in series):
        mapping.note_unused(work, "signs", "the file has no channels, so each value keeps its sign")
    check_times(work, readings, series)
    if work.notes.problems:
        return None
    energy = _energy(work, _signed(work, readings, valued, mapping), valued, mapping)
    if work.notes.problems:
        return None
    report_gaps(work, readings, series, mapping)
    report_registers(
        work, readings, {each.meter for each in valued if each.mostly_rises}, mapping.value_column
    )
    if rounded := work.value(f"select min(line) from {energy} where is_rounded"):
        work.find("info", "rounded_decimals", "Readings were rounded to 0.001 kWh.", line=rounded)

    rows = f"(select *, {SLOT} as slot, watt_hours as share from {energy})"
    if any(each.minutes in (15, 30) for each in valued):
        # A share is the step between two rounded running totals, so the shares add up to the reading exactly.
        rows = f"""(select * replace (slot + part as slot, share * (part + 1) // parts - share * part // parts as share)
            from (select *, if(minutes < 60, minutes // 5, 1) as parts, unnest(range(parts)) as part from {rows}))"""
    return f"""(select meter as meter_id, date '1970-01-01' + (slot // 288)::integer as trading_date,
        (slot % 288 // 12 + 1)::integer as hour_ending, if(minutes < 60, slot % 12 + 1, null)::integer as "interval",
        (share::decimal(15, 0) * 0.001)::decimal(15, 3) as kwh, quality, {literal(work.file)} as source_file,
        line as source_line from {rows})"""


def _signed(work: Workspace, readings: str, series: list[Series], mapping: MeterMapping) -> str:
    """The readings that have a value, as withdrawals where they have a direction."""
    if not mapping.net and any(each.direction == INJECTED for each in series):
        raise mapping.lacks(
            "The file has injected energy, and does not say whether the meter is a load's or a supplier's.",
            "Set `net: withdrawal` for a load, or `net: injection` for a supplier,",
        )
    injecting = {each.meter for each in series if each.direction == INJECTED}
    negative = [
        each for each in series if each.meter in injecting and each.least is not None and each.least < 0
    ]
    is_negated = all(each.direction == INJECTED and (each.most or 0) <= 0 for each in negative)
    if negative and not mapping.signs and is_negated:
        message = "Injected energy is never above 0 here, so its minus sign was taken to say its direction."
        work.find(
            "info", "negative_channel", message, "If a negative injection is a withdrawal, set `signs: kept`."
        )
    elif negative and not mapping.signs:
        work.refuse_rows(
            "mixed_signs",
            "One of two channels is negative here, and nothing says what that means.",
            "Set `signs: kept` if the energy then flows the other way, or `signs: ignored` if the sign says nothing.",
            f"select line, value from {readings} where value < 0 and meter = {literal(negative[0].meter)}",
        )
    size = "value"
    if mapping.signs == "ignored":
        size = f"if(direction = {AS_GIVEN}, value, abs(value))"
    elif negative and not mapping.signs:
        size = f"if(direction = {INJECTED}, abs(value), value)"
    value = f"if(direction = {INJECTED}, -{size}, {size})" if injecting else size
    return f"(select * replace ({value} as value) from {readings} where value is not null)"


def _energy(work: Workspace, readings: str, series: list[Series], mapping: MeterMapping) -> str:
    """With each interval's net energy in whole `watt_hours`, which is kWh to three decimals, and `is_rounded`."""
    factor = Fraction(mapping.multiplier) * (-1 if mapping.net == "injection" else 1)
    sizes = {
        (unit, minutes): factor * UNITS[unit] * Fraction(60 if unit.endswith("h") else minutes, 60)
        for unit, minutes in {(each.unit, each.minutes) for each in series}
    }
    size, *other_sizes = set(sizes.values())
    has_channels = len({each.direction for each in series}) > 1
    largest = max(abs(end or Decimal()) for each in series for end in (each.least, each.most))
    is_simple = not (other_sizes or has_channels or any(each.has_multiplier for each in series))
    # 64 bits are ten times as quick as 128. round(n ÷ d) = floor((2n + d) ÷ 2d), and flooring 2n first changes nothing.
    if is_simple and (largest + 1) * abs(size.numerator) + size.denominator < 10**9:
        times, divisor = size.numerator, size.denominator
        rounded = f"(floor(abs(value) * {2 * abs(times)})::bigint + {divisor}) // {2 * divisor}"
        return f"""(select *, {rounded} * if(value {"<" if times > 0 else ">"} 0, -1, 1) as watt_hours,
            value * {times} % {divisor} <> 0 as is_rounded from {readings})"""

    divisor = 60 * _SCALE**2 * factor.denominator
    cases = " ".join(
        f"when unit = '{unit}' and minutes = {minutes} then {each * 60 * factor.denominator}::hugeint"
        for (unit, minutes), each in sizes.items()
    )
    wide = " * ".join(f"({name} * {_SCALE}::decimal(20, 0))::hugeint" for name in ("value", "multiplier"))
    exact = work.table(
        "exact",
        f"select line, meter, direction, start, minutes, quality, "
        f"try({wide} * case {cases} end) as exact from {readings}",
    )
    most = NUMBER_TYPES["kwh"].most
    is_refused = work.refuse_rows(
        "out_of_range",
        f"With its unit and multiplier, this reading is past the limit of {most:,} kWh.",
        "Check the value, the unit and the multiplier.",
        f"select line, start || ' EST' from {exact} where coalesce(abs(exact) // {divisor} >= {most * 1000}, true)",
    )
    if has_channels and not is_refused:
        exact = _netted(work, exact)
    return f"""(select *, (sign(exact) * ((2 * abs(exact) + {divisor}) // {2 * divisor}))::bigint as watt_hours,
        exact % {divisor} <> 0 as is_rounded from {exact})"""


def _netted(work: Workspace, exact: str) -> str:
    """One row for the channels of each interval. Where one contradicts itself there are two, which then conflict."""
    net = work.table(
        "net",
        f"""select meter, start, minutes, count(*) as channel_count, min(line) as line, max(last_line) as last_line,
            sum(least) as least, sum(most) as most, max(quality) as quality
        from (
            select meter, start, minutes, direction, min(line) as line, max(line) as last_line,
                coalesce(min(exact) filter (is_actual), min(exact)) as least,
                coalesce(max(exact) filter (is_actual), max(exact)) as most,
                if(bool_or(is_actual), null, 'estimated') as quality
            from (select *, quality is distinct from 'estimated' as is_actual from {exact}) group by all
        ) group by all""",
    )
    [(count, line)] = work.rows(
        f"select count(*), min(line) from {net} where channel_count = 1 "
        f"and meter in (select meter from {net} where channel_count > 1)"
    )
    if count:
        message = f"One of the two channels has no reading in {counted(count, 'interval')}, and counts as 0."
        work.find(
            "warning", "missing_channel", message, "Fill in the readings if they were not 0.", line=line
        )
    return f"""(select meter, start, minutes, quality, line, least as exact from {net}
        union all select meter, start, minutes, quality, last_line, most from {net} where most <> least)"""
