"""What a meter's readings show only together: their beat, their gaps and their zone.

One pass sums each series up, with a bit for each five minutes. Rows are looked at again only to name a line.
"""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime, timedelta
from decimal import Decimal
from typing import NamedTuple
from zoneinfo import ZoneInfo

from capsettle.extracts import limits
from capsettle.extracts.meters.clocks import ONTARIO, clock_changes, zone_named
from capsettle.extracts.meters.mapping import MINUTES, MeterMapping
from capsettle.extracts.meters.registers import MOSTLY_RISES
from capsettle.extracts.spellings import EST_OFFSET
from capsettle.extracts.workspace import Workspace
from capsettle.problems import counted
from capsettle.sql import literal

SLOT = "epoch_us(start) // 300000000"
_SLOTS_A_DAY = 288
_EPOCH, _SLOT_LENGTH = datetime(1970, 1, 1), timedelta(minutes=5)


class Series(NamedTuple):
    """Readings of one meter, direction, length and unit. Those with no value are a series apart."""

    meter: str
    direction: int
    minutes: int
    unit: str
    least: Decimal | None
    most: Decimal | None
    is_aligned: bool
    has_multiplier: bool
    mostly_rises: bool
    # For each day from 1970, a 1 for each slot in which a reading starts.
    days: dict[int, str]


def series_of(work: Workspace, readings: str) -> list[Series]:
    rows = work.rows(
        f"""select meter, direction, minutes, unit, min(least), max(most),
            bool_and(is_aligned), bool_or(has_multiplier),
            {MOSTLY_RISES},
            list(day), list(starts::varchar)
        from (
            select meter, direction, minutes, unit, value is null as is_blank, {SLOT} // {_SLOTS_A_DAY} as day,
                min(value) as least, max(value) as most, arg_max(value, start) as last,
                bool_and(epoch_us(start) % (greatest(minutes, 1) * 60000000::bigint) = 0) as is_aligned,
                bool_or(multiplier <> 1) as has_multiplier,
                bitstring_agg(abs({SLOT} % {_SLOTS_A_DAY})::integer, 0, {_SLOTS_A_DAY - 1}) as starts
            from {readings} group by all
        ) group by meter, direction, minutes, unit, is_blank order by all"""
    )
    return [Series._make([*rest, dict(zip(days, starts, strict=True))]) for *rest, days, starts in rows]


def check_times(work: Workspace, readings: str, series: list[Series]) -> None:
    fix = "Check minutes in the mapping. If the resolution changes, split the file or give a minutes_column."
    first, last = ((day - _EPOCH.date()).days for day in (limits.FIRST_DATE, limits.LAST_DATE))
    if any(each.minutes not in MINUTES for each in series):
        work.refuse_rows(
            "bad_resolution",
            f"A reading must be for {', '.join(map(str, MINUTES[:-1]))} or {MINUTES[-1]} minutes.",
            "Export the data at one of those resolutions.",
            f"select line, minutes from {readings} where minutes not in {MINUTES}",
        )
    elif any(min(each.days) < first or max(each.days) > last for each in series):
        work.refuse_rows(
            "out_of_range",
            f"Dates must be from {limits.FIRST_DATE} to {limits.LAST_DATE}.",
            "Check the year.",
            f"select line, start from {readings} where {SLOT} // {_SLOTS_A_DAY} not between {first} and {last}",
        )
    elif not all(each.is_aligned for each in series):
        work.refuse_rows(
            "resolution_changes",
            "This reading does not start on a multiple of its length.",
            fix,
            f"select line, start from {readings} where epoch_us(start) % (minutes * 60000000::bigint) <> 0",
        )
    elif beat := _first_wider_beat(series):
        meter, slot, minutes = beat
        message = "From here the readings are evenly spaced, but further apart than their length."
        fix += " If readings are missing, add their rows with blank values."
        line = _line_at(work, readings, meter, slot)
        work.refuse("resolution_changes", message, fix, line=line, value=f"{minutes} minutes apart")


def report_gaps(work: Workspace, readings: str, series: list[Series], mapping: MeterMapping) -> None:
    gaps, slots, first_gap, skipped = 0, 0, None, []
    for meter, own in _grouped(each for each in series if each.least is not None).items():
        origin, covered = _timeline(own, whole_length=True)
        inner = covered.rstrip("0")
        gaps, slots = gaps + inner.count("10"), slots + inner.lstrip("0").count("0")
        if "10" in inner:
            first_gap = first_gap or (meter, origin + inner.index("10"))
        skipped += [(meter, slot, lacks) for slot, lacks in _skipped_hours(origin, covered, mapping)]
    if first_gap:
        meter, slot = first_gap
        message = (
            f"Readings are missing for {slots // 12:,} h {slots % 12 * 5} min, in {counted(gaps, 'gap')}. "
            f"One is of {meter}, from {_EPOCH + (slot + 1) * _SLOT_LENGTH:%Y-%m-%d %H:%M} EST."
        )
        work.find("info", "missing_readings", message, line=_line_at(work, readings, meter, slot))
    if skipped and all(lacks for _, _, lacks in skipped):
        message = "The file lacks just the hour that the clocks skip in March, as one in local time does."
        fix = f"If it is in local time, set time_zone to {ONTARIO} in {mapping.origin}."
        work.find("warning", "doubtful_zone", message, fix, line=_line_at(work, readings, *skipped[0][:2]))


def _first_wider_beat(series: list[Series]) -> tuple[str, int, int] | None:
    """Longer readings fall on the same grid, and would pass for gaps. But gaps do not keep a beat."""
    channels = defaultdict(list)
    for each in series:
        channels[each.meter, each.direction].append(each)
    found = []
    for (meter, _), own in channels.items():
        origin, starts = _timeline(own)
        longest = max(each.minutes for each in own)
        for minutes in (each for each in (10, 15, 20, 30, 60) if each > longest):
            if (place := starts.find(("1" + "0" * (minutes // 5 - 1)) * 3 + "1")) >= 0:
                found.append((origin + place, meter, minutes))
    return (min(found)[1], min(found)[0], min(found)[2]) if found else None


def _skipped_hours(origin: int, covered: str, mapping: MeterMapping) -> list[tuple[int, bool]]:
    """For each March change in a file of one offset: a slot before it, and whether just that hour is empty."""
    if not (zone := zone_named(mapping.time_zone)) or "/" in mapping.time_zone:
        return []
    first = _EPOCH + origin * _SLOT_LENGTH
    found = []
    for before, after in clock_changes(ZoneInfo(ONTARIO), first, first + len(covered) * _SLOT_LENGTH):
        place = (before.last + EST_OFFSET - (zone.utcoffset(first) or timedelta()) - first) // _SLOT_LENGTH
        around = covered[max(place - 13, 0) : place + 13] if place > 0 else ""
        if after.first > before.last and around[:1] == "1" and around[-1:] == "1":
            found.append((origin + place, "1" + "0" * 12 + "1" in around))
    return found


def _grouped(series: Iterable[Series]) -> dict[str, list[Series]]:
    by_meter = defaultdict(list)
    for each in series:
        by_meter[each.meter].append(each)
    return by_meter


def _timeline(series: list[Series], *, whole_length: bool = False) -> tuple[int, str]:
    """The first slot, and from there a 1 for each in which a reading starts or, with `whole_length`, lasts."""
    days = range(min(min(each.days) for each in series), max(max(each.days) for each in series) + 1)
    bits, empty = 0, "0" * _SLOTS_A_DAY
    for each in series:
        starts = int("".join([each.days.get(day, empty) for day in days]), 2)
        for later in range(each.minutes // 5 if whole_length else 1):
            bits |= starts >> later
    return days[0] * _SLOTS_A_DAY, f"{bits:0{len(days) * _SLOTS_A_DAY}b}"


def _line_at(work: Workspace, readings: str, meter: str, slot: int) -> int | None:
    """Of the meter's last reading that starts by then."""
    line: int | None = work.value(
        f"select arg_max(line, start) from {readings} "
        f"where meter = {literal(meter)} and {SLOT} between {slot - 36} and {slot}"
    )
    return line
