"""A meter's clock times, moved to Eastern Standard Time.

A relation of stamps has line, place, meter, direction, day, hour_ending, clock, is_absolute, minutes, multiplier
and value. Only the rows of the days on which the clocks change are held in a table, and looked at one by one.
"""

import re
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from functools import cache
from itertools import pairwise
from typing import NamedTuple
from zoneinfo import ZoneInfo, available_timezones

from capsettle.extracts.meters.repeated_hour import mend_twice_stamped, place_repeated_hour
from capsettle.extracts.spellings import EST_OFFSET, utc_offset
from capsettle.extracts.workspace import Workspace

ONTARIO = "America/Toronto"
ZONE_FIX = "If the file keeps standard time all year, set time_zone to EST or to its offset."
_QUARTER_HOUR, _MICROSECOND = timedelta(minutes=15), timedelta(microseconds=1)
_ZONE_HOURS = {"utc": 0, "gmt": 0, "z": 0} | {
    f"{zone}{kind}t": hours + (kind == "d")
    for zone, hours in zip("ecmp", range(-5, -9, -1), strict=True)
    for kind in "sd"
}


class Span(NamedTuple):
    """A stretch with one offset, by the local clock."""

    first: datetime
    last: datetime
    to_est: timedelta


@cache
def zone_named(name: str) -> tzinfo | None:
    if re.fullmatch(r"utc|gmt|est|[+-](0[0-9]|1[0-3]):[0-5][05]", name.lower()):
        return timezone(utc_offset(name.lower()))
    # Short names such as EDT or CST are left out: people use them for standard and for local time alike.
    return ZoneInfo(_places()[name.lower()]) if "/" in name and name.lower() in _places() else None


def offset_named(text: str) -> timedelta | None:
    """Where a file itself says EDT or -4."""
    text = re.sub(r"^eastern (s|d)\w+ time$", r"e\1t", text.strip().lower())
    if re.fullmatch(r"-(240|300|14400|18000)", text):  # in minutes or seconds
        return timedelta(hours=-5 if text in ("-300", "-18000") else -4)
    if match := re.fullmatch(r"(?:utc|gmt)? ?([-+])(0?\d|1[0-3])(?::?([0-5]\d))?", text):
        return utc_offset(f"{match[1]}{int(match[2]):02}{match[3] or ''}")
    return timedelta(hours=_ZONE_HOURS[text]) if text in _ZONE_HOURS else None


def clock_changes(zone: tzinfo, first: datetime, last: datetime) -> list[tuple[Span, Span]]:
    margin, spans = timedelta(days=2), _spans(zone, first.year - 1, last.year + 1)
    return [
        (before, after) for before, after in pairwise(spans) if first - margin < after.first < last + margin
    ]


def mend_midnights(work: Workspace, stamps: str) -> str:
    """Where a day's last reading is dated 00:00 of that same day, move it to the day's end.

    The rows' order shows it: that midnight stands beside its own day's evening, not the last day's.
    """
    is_midnight = "clock = clock::date and not is_absolute"
    is_misdated = work.value(
        f"""select count(*) filter (clock + interval 1 day - to_minutes(minutes) in (previous, following))
            > count(*) filter (clock - to_minutes(minutes) in (previous, following))
        from (
            select *, lag(clock) over in_file as previous, lead(clock) over in_file as following
            from {stamps} where (epoch_us(clock) // 60000000 + minutes) % 1440 <= 2 * minutes
            window in_file as (partition by meter, direction order by line, place)
        ) where {is_midnight}"""
    )
    if not is_misdated:
        return stamps
    message = "Each day's rows end with 00:00 of the same date, which was read as that day's end."
    work.find("info", "midnight_ends_day", message)
    return f"(select * replace (if({is_midnight}, clock + interval 1 day, clock) as clock) from {stamps})"


def to_standard_time(work: Workspace, stamps: str, zone: tzinfo, marks_end: bool) -> str:
    """With every `clock` absolute. Refuses the readings at a time that never was."""
    [(first, last, has_absolute)] = work.rows(
        f"select min(clock), max(clock), bool_or(is_absolute) from {stamps}"
    )
    changes = clock_changes(zone, first, last)
    autumns = [
        after.first
        for before, after in clock_changes(ZoneInfo(ONTARIO), first, last)
        if after.first < before.last
    ]
    for moment in autumns if isinstance(zone, timezone) else ():
        _note_hour_given_twice(work, stamps, moment)
    days = {after.first.date() for _, after in changes} | {each.date() for each in autumns if has_absolute}
    if days:
        is_near = " or ".join(
            f"clock between '{day}' and date '{day}' + interval 26 hours" for day in sorted(days)
        )
        near = work.table("near", f"from {stamps} where {is_near}")
        for before, after in changes:
            _count_hours_from_midnight(work, near, before, after)
            if after.first > before.last:
                _clear_skipped_hour(work, near, before, after, marks_end)
            elif line := place_repeated_hour(
                work, near, stamps, after.first, before.last, before.to_est, marks_end
            ):
                springs = [b for b, a in changes if b.last < a.first and first < b.last < last]
                _note_unclear_hour(work, line, after, shows_zone=bool(springs))
        for moment in autumns if has_absolute else ():
            mend_twice_stamped(work, near, moment, marks_end)
        stamps = f"(from {stamps} where not ({is_near}) union all from {near})"
    within = "<=" if marks_end else "<"
    shifts = "".join(
        f"when clock {within} '{before.last}' then {before.to_est // _MICROSECOND} " for before, _ in changes
    )
    final = changes[-1][1].to_est if changes else EST_OFFSET - (zone.utcoffset(first) or timedelta())
    shift = f"case when is_absolute then 0 {shifts}else {final // _MICROSECOND} end"
    return f"(select * replace (make_timestamp(epoch_us(clock) + {shift}) as clock) from {stamps})"


@cache
def _places() -> dict[str, str]:
    return {place.lower(): place for place in available_timezones()}


@cache
def _spans(zone: tzinfo, first_year: int, last_year: int) -> list[Span]:
    def offset_at(moment: datetime) -> timedelta:
        return moment.replace(tzinfo=UTC).astimezone(zone).utcoffset() or timedelta()

    def spans() -> Iterator[Span]:
        start = moment = datetime(first_year, 1, 1)
        offset = offset_at(start)
        while moment.year <= last_year:
            moment += timedelta(days=1) if offset_at(moment + timedelta(days=1)) == offset else _QUARTER_HOUR
            if offset_at(moment) != offset:
                yield Span(start + offset, moment + offset, EST_OFFSET - offset)
                start, offset = moment, offset_at(moment)
        yield Span(start + offset, moment + offset, EST_OFFSET - offset)

    return list(spans())


def _count_hours_from_midnight(work: Workspace, stamps: str, before: Span, after: Span) -> None:
    """On a day when the clocks change, hours numbered 1 to 25 or 1 to 23 are counted, not clock times."""
    hours = 25 if after.first < before.last else 23
    on_the_day = f"day = '{before.last.date()}' and not is_absolute"
    work.connection.execute(
        f"""update {stamps} set clock = clock + to_seconds({int(before.to_est.total_seconds())}), is_absolute = true
        where {on_the_day} and meter in (
            select meter from {stamps} where {on_the_day} and value is not null group by meter
            having max(hour_ending) = {hours} and ({hours} = 25 or count(distinct hour_ending) = 23)
        )"""
    )


def _clear_skipped_hour(work: Workspace, stamps: str, before: Span, after: Span, marks_end: bool) -> None:
    # An interval that ends at the change may be stamped by the clock before it or by the one after.
    skipped = (
        f"not is_absolute and clock {'>' if marks_end else '>='} '{before.last}' and clock < '{after.first}'"
    )
    work.refuse_rows(
        "skipped_time",
        "The clocks skip this time as daylight time begins.",
        ZONE_FIX,
        f"select line, clock from {stamps} where {skipped} and value <> 0",
    )
    # Files with 24 hours in every day fill the skipped one with blanks or zeros, at either of those two times.
    edges = f"not is_absolute and clock in ('{before.last}', '{after.first}')"
    filler = f"""rowid in (
        select arg_min(rowid, (value is not null, coalesce(value <> 0, false), clock = '{before.last}'))
        from {stamps} where {edges} group by meter, direction
        having count(distinct clock) = 2 and bool_or(coalesce(value, 0) = 0)
    )"""
    work.connection.execute(f"delete from {stamps} where ({skipped}) or ({marks_end} and {filler})")


def _note_hour_given_twice(work: Workspace, stamps: str, start: datetime) -> None:
    """In a file of one offset. If its two passes are equal, they would pass for a mere repeat."""
    is_repeated = f"clock between '{start}' and timestamp '{start}' + interval 1 hour"
    if found := work.rows(
        f"""select min(line) filter (times = 2) from (
            select meter, clock, max(line) as line, count(*) as times from {stamps}
            where not is_absolute and clock >= '{start.date()}' and clock < date '{start.date()}' + 1
            group by meter, direction, clock
        ) group by meter
        having max(times) = 2 and bool_and(times = 1 or {is_repeated}) and bool_or(not {is_repeated})
        order by 1 limit 1"""
    ):
        message = (
            "The file has just the hour twice that the clocks repeat in November, as one in local time does."
        )
        fix = f"If it is in local time, set time_zone to {ONTARIO}."
        work.find("warning", "doubtful_zone", message, fix, line=found[0][0])


def _note_unclear_hour(work: Workspace, line: int, after: Span, shows_zone: bool) -> None:
    """A file that has also passed over the skipped hour shows that it is in local time."""
    message = (
        f"{after.first:%H:%M} comes twice on {after.first:%Y-%m-%d}, and the file does not show which is which. "
        "That hour's readings are left out."
    )
    if shows_zone:
        work.find("info", "unclear_time", message, "Give them in meter_corrections.", line=line)
    else:
        fix = f"{ZONE_FIX} If it is in local time, accept this finding."
        work.find("warning", "doubtful_zone", message, fix, line=line)
