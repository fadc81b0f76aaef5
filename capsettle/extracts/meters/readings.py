"""Readings of any length, unit and direction, made into rows of `meter_readings`.

A relation of readings has line, meter, direction, start (Eastern Standard Time), minutes, value, unit and
multiplier. A reading with a null value is one that the meter missed.
"""

from capsettle.extracts import limits
from capsettle.extracts.declarations import NUMBER_TYPES
from capsettle.extracts.meters.mapping import MINUTES, UNITS, MeterMapping
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.workspace import Workspace
from capsettle.problems import counted
from capsettle.sql import literal

WITHDRAWN, INJECTED, AS_GIVEN = 1, -1, 0

_SCALE = 10 ** NUMBER_TYPES["reading"].decimals


def insert_readings(work: Workspace, readings: str, mapping: MeterMapping, target: str) -> int:
    refused = work.notes.counts.total()
    renamed = " ".join(f"when meter = {literal(old)} then {literal(new)}" for old, new in mapping.meter_names)
    meter = f"case {renamed} else meter end" if renamed else "meter"
    direction = f"if(min(direction) over (partition by {meter}) = {WITHDRAWN}, {AS_GIVEN}, direction)"
    readings = work.table(
        "readings", f"select * replace ({meter} as meter, {direction} as direction) from {readings}"
    )
    if not work.rows(f"from {readings} where value is not null limit 1"):
        raise Unreadable("no_readings", "The file has no readings.", "Export it again, or check its mapping.")
    _check_times(work, readings)
    if work.notes.counts.total() == refused:
        energy = _net_energy(work, readings, mapping)
    if work.notes.counts.total() > refused:
        return 0
    _report_gaps(work, energy)

    # A share is the step between two rounded running totals, so the shares add up to the reading exactly.
    share = "(watt_hours * (part + 1)) // parts - (watt_hours * part) // parts"
    return int(
        work.value(
            f"""insert into {target}
            select meter, moment::date, hour(moment) + 1,
                case when minutes < 60 then minute(moment) // 5 + 1 end,
                ({share})::decimal(15, 0) * 0.001, null, {literal(work.file)}, line
            from (
                select *, case when minutes < 60 then minutes // 5 else 1 end as parts,
                    unnest(range(parts)) as part, start + to_minutes(5 * part) as moment
                from {energy}
            ) order by meter, moment"""
        )
    )


def _check_times(work: Workspace, readings: str) -> None:
    if work.refuse_rows(
        "bad_resolution",
        f"A reading must be for {', '.join(map(str, MINUTES[:-1]))} or {MINUTES[-1]} minutes.",
        "Export the data at one of those resolutions.",
        f"select line, minutes from {readings} where minutes not in {MINUTES}",
    ):
        return
    work.refuse_rows(
        "out_of_range",
        f"Dates must be from {limits.FIRST_DATE} to {limits.LAST_DATE}.",
        "Check the year.",
        f"select line, start from {readings} "
        f"where start::date not between '{limits.FIRST_DATE}' and '{limits.LAST_DATE}'",
    )
    fix = "Check minutes in the mapping. If the resolution changes, split the file or give a minutes_column."
    work.refuse_rows(
        "resolution_changes",
        "This reading does not start on a multiple of its length.",
        fix,
        f"select line, start from {readings} where epoch_us(start) % (minutes * 60000000::bigint) <> 0",
    )
    # Longer readings fall on the same grid, and would pass for gaps. But gaps do not keep a beat.
    work.refuse_rows(
        "resolution_changes",
        "From here the readings are evenly spaced, but further apart than their length.",
        f"{fix} If readings are missing, add their rows with blank values.",
        f"""select line, step || ' minutes apart' from (
            select *, date_diff('minute', start, lead(start) over series) as step,
                date_diff('minute', start, lead(start, 2) over series) as two_steps,
                date_diff('minute', start, lead(start, 3) over series) as three_steps
            from (
                select meter, direction, start, min(minutes) as minutes, min(line) as line
                from {readings} group by all
            )
            window series as (partition by meter, direction order by start)
        ) where step > minutes and 60 % step = 0 and two_steps = 2 * step and three_steps = 3 * step
        order by start, line limit 1""",
    )


def _net_energy(work: Workspace, readings: str, mapping: MeterMapping) -> str:
    """A table of each interval's net energy in whole watt-hours, which is kWh to three decimals."""
    _check_channels(work, readings, mapping)
    units = " ".join(
        f"when '{unit}' then {size} * {60 if unit.endswith('h') else 'minutes'}"
        for unit, size in UNITS.items()
    )
    factor, divisor = mapping.multiplier.as_integer_ratio()
    divisor *= 60 * _SCALE**2
    # Some files give a channel as negative numbers. It is its direction that counts.
    sign = -1 if mapping.net == "injection" else 1
    value = f"case direction when {AS_GIVEN} then value else abs(value) * direction end"
    exact = f"""try(({value} * {_SCALE}::decimal(20, 0))::hugeint
        * (multiplier * {_SCALE}::decimal(20, 0))::hugeint * (case unit {units} end) * {factor * sign})"""
    channels = work.table(
        "channels",
        f"""select meter, start, minutes, direction, min(line) as line, max(line) as last_line,
            min(exact) as exact, min(exact) <> max(exact) as differs
        from (select *, {exact} as exact from {readings} where value is not null) group by all""",
    )
    work.refuse_rows(
        "conflicting_rows",
        "Two rows give different readings for one interval.",
        "Keep one of them. If this is a day when the clocks change, check time_zone in the mapping.",
        f"select last_line, start || ' EST, also on line ' || line from {channels} where differs",
    )
    most = NUMBER_TYPES["kwh"].most
    if work.refuse_rows(
        "out_of_range",
        f"With its unit and multiplier, this reading is past the limit of {most:,} kWh.",
        "Check the value, the unit and the multiplier.",
        f"select line, start || ' EST' from {channels} "
        f"where coalesce(abs(exact) // {divisor} >= {most * 1000}, true)",
    ):
        return ""
    energy = work.table(
        "energy",
        f"""select meter, start, minutes, min(line) as line, count(*) as channel_count,
            (sign(sum(exact)) * ((2 * abs(sum(exact)) + {divisor}) // {2 * divisor}))::bigint as watt_hours,
            sum(exact) % {divisor} <> 0 as is_rounded
        from {channels} group by all""",
    )
    [(count, line)] = work.rows(f"select count(*), min(line) from {energy} where is_rounded")
    if count:
        work.find("info", "rounded_decimals", f"Rounded {counted(count, 'reading')} to 0.001 kWh.", line=line)
    [(count, line)] = work.rows(
        f"select count(*), min(line) "
        f"from (from {energy} qualify channel_count < max(channel_count) over (partition by meter))"
    )
    if count:
        message = f"One of the two channels has no reading in {counted(count, 'interval')}, and counts as 0."
        work.find(
            "warning", "missing_channel", message, "Fill in the readings if they were not 0.", line=line
        )
    return energy


def _check_channels(work: Workspace, readings: str, mapping: MeterMapping) -> None:
    if not mapping.net and work.rows(f"from {readings} where direction = {INJECTED} limit 1"):
        raise mapping.lacks(
            "The file has injected energy, and does not say whether the meter is a load's or a supplier's.",
            "Set `net: withdrawal` for a load, or `net: injection` for a supplier,",
        )
    work.refuse_rows(
        "mixed_signs",
        "This channel has values of both signs, so it is not all withdrawn or all injected.",
        "If it is already the net, map it alone as value_column.",
        f"""select line, value from {readings} where direction <> {AS_GIVEN}
        qualify value < 0 and max(value) over (partition by meter, direction) > 0""",
    )


def _report_gaps(work: Workspace, energy: str) -> None:
    [(gaps, minutes, first)] = work.rows(
        f"""select count(*), sum(gap), min((line, meter, start)) from (
            select *, date_diff('minute', start, lead(start) over series) - minutes as gap
            from {energy} window series as (partition by meter order by start)
        ) where gap > 0"""
    )
    if gaps:
        line, meter, start = first
        message = (
            f"Readings are missing for {minutes // 60:,} h {minutes % 60} min, in {counted(gaps, 'gap')}. "
            f"One follows the reading of {meter} from {start:%Y-%m-%d %H:%M} EST."
        )
        work.find("info", "missing_readings", message, line=line)
