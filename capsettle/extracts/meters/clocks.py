"""A meter's clock times, moved to Eastern Standard Time."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from functools import cache
from itertools import pairwise
from typing import NamedTuple
from zoneinfo import ZoneInfo, available_timezones

from capsettle.extracts.spellings import EST_OFFSET, utc_offset
from capsettle.extracts.workspace import Workspace

_QUARTER_HOUR = timedelta(minutes=15)
_ZONE_FIX = "If the file keeps standard time all year, set time_zone to EST or to its offset."


class _Span(NamedTuple):
    """A stretch with one offset, by the local clock."""

    first: datetime
    last: datetime
    to_est: timedelta


@cache
def zone_named(name: str) -> tzinfo | None:
    if re.fullmatch(r"utc|gmt|est|[+-](0[0-9]|1[0-3]):[0-5][05]", name.lower()):
        return timezone(utc_offset(name.lower()))
    # Short names such as EDT or CST are left out: people use them for standard and for local time alike.
    places = {place.lower(): place for place in available_timezones() if "/" in place}
    return ZoneInfo(places[name.lower()]) if name.lower() in places else None


def mend_midnights(work: Workspace, stamps: str) -> None:
    """Where a day's last reading is dated 00:00 of that same day, move it to the day's end.

    The rows' order shows it: that midnight stands beside its own day's evening, not the last day's.
    """
    evening = "(previous, following)"
    is_misdated = work.value(
        f"""select count(*) filter (clock + interval 1 day - to_minutes(minutes) in {evening})
            > count(*) filter (clock - to_minutes(minutes) in {evening})
        from (
            select *, lag(clock) over in_file as previous, lead(clock) over in_file as following
            from {stamps} window in_file as (partition by meter, direction order by line, place)
        ) where clock = clock::date and not is_absolute"""
    )
    if is_misdated:
        work.connection.execute(
            f"update {stamps} set clock = clock + interval 1 day "
            "where clock = clock::date and not is_absolute"
        )
        message = "Each day's rows end with 00:00 of the same date, which was read as that day's end."
        work.find("info", "midnight_ends_day", message)


def to_standard_time(work: Workspace, stamps: str, zone: tzinfo, marks_end: bool) -> None:
    """Make every `clock` absolute. Refuses the readings at a time that never was, or that was twice."""
    [(first, last)] = work.rows(f"select min(clock), max(clock) from {stamps} where not is_absolute")
    spans = list(_spans(zone, first.year - 1, last.year + 1))
    for before, after in pairwise(spans):
        if first - timedelta(days=2) < after.first < last + timedelta(days=2):
            _count_hours_from_midnight(work, stamps, before, after)
            if after.first > before.last:
                _clear_skipped_hour(work, stamps, before, after, marks_end)
            else:
                _place_repeated_hour(work, stamps, before, after, marks_end)
    work.refuse_rows(
        "bad_hour",
        "This day has only 24 hours in the file's time zone.",
        "If the file follows daylight time, set time_zone to a place such as America/Toronto.",
        f"select line, day from {stamps} where hour_ending > 24 and not is_absolute and value is not null",
    )
    within = "<=" if marks_end else "<"
    shifts = " ".join(f"when clock {within} '{span.last}' then {_interval(span.to_est)}" for span in spans)
    work.connection.execute(f"update {stamps} set clock = clock + case {shifts} end where not is_absolute")


def _spans(zone: tzinfo, first_year: int, last_year: int) -> Iterator[_Span]:
    def offset_at(moment: datetime) -> timedelta:
        return moment.replace(tzinfo=UTC).astimezone(zone).utcoffset() or timedelta()

    start = moment = datetime(first_year, 1, 1)
    offset = offset_at(start)
    while moment.year <= last_year:
        moment += timedelta(days=1) if offset_at(moment + timedelta(days=1)) == offset else _QUARTER_HOUR
        if offset_at(moment) != offset:
            yield _Span(start + offset, moment + offset, EST_OFFSET - offset)
            start, offset = moment, offset_at(moment)
    yield _Span(start + offset, moment + offset, EST_OFFSET - offset)


def _interval(span: timedelta) -> str:
    return f"to_seconds({int(span.total_seconds())})"


def _count_hours_from_midnight(work: Workspace, stamps: str, before: _Span, after: _Span) -> None:
    """On a day when the clocks change, hours numbered 1 to 25 or 1 to 23 are counted, not clock times."""
    hours = 25 if after.first < before.last else 23
    on_the_day = f"day = '{before.last.date()}' and not is_absolute"
    work.connection.execute(
        f"""update {stamps} set clock = clock + {_interval(before.to_est)}, is_absolute = true
        where {on_the_day} and meter in (
            select meter from {stamps} where {on_the_day} and value is not null group by meter
            having max(hour_ending) = {hours} and ({hours} = 25 or count(distinct hour_ending) = 23)
        )"""
    )


def _clear_skipped_hour(work: Workspace, stamps: str, before: _Span, after: _Span, marks_end: bool) -> None:
    # An interval that ends at the change may be stamped by the clock before it or by the one after.
    skipped = (
        f"not is_absolute and clock {'>' if marks_end else '>='} '{before.last}' and clock < '{after.first}'"
    )
    work.refuse_rows(
        "skipped_time",
        "The clocks skip this time as daylight time begins.",
        _ZONE_FIX,
        f"select line, clock from {stamps} where {skipped} and value <> 0",
    )
    # Files with 24 hours in every day fill the skipped one with blanks or zeros.
    filler = f"""not is_absolute and clock = '{after.first}' and coalesce(value, 0) = 0
        and meter in (select meter from {stamps} where clock = '{before.last}' and value is not null)"""
    work.connection.execute(f"delete from {stamps} where ({skipped}) or ({marks_end} and {filler})")


def _place_repeated_hour(work: Workspace, stamps: str, before: _Span, after: _Span, marks_end: bool) -> None:
    newest_first = work.value(
        f"select arg_min(clock, (line, place)) > arg_max(clock, (line, place)) from {stamps}"
    )
    is_repeated = f"clock >= '{after.first}' and clock {'<=' if marks_end else '<'} '{before.last}'"
    repeated = work.table(
        "repeated",
        f"""select rowid as row_id, line, clock, value, count(*) over same_time as times,
            row_number() over (same_time order by (line, place) {"desc" if newest_first else ""}) as nth
        from {stamps} where not is_absolute and {is_repeated}
        window same_time as (partition by meter, direction, clock)""",
    )
    # The end of the first pass is stamped either 01:00 or 02:00, so one of those two comes only once.
    is_edge = f"{marks_end} and times = 1 and clock in ('{after.first}', '{before.last}')"
    work.refuse_rows(
        "unclear_time",
        "This time comes twice as daylight time ends, and the file does not have it exactly twice.",
        f"{_ZONE_FIX} Otherwise add the missing row, with a blank value.",
        f"select line, clock from {repeated} where value is not null and times <> 2 and not ({is_edge})",
    )
    work.connection.execute(
        f"""update {stamps} as stamps set is_absolute = true, clock = stamps.clock + case
            when nth = 1 and not (times = 1 and stamps.clock = '{before.last}')
            then {_interval(before.to_est)} else {_interval(after.to_est)} end
        from {repeated} where stamps.rowid = row_id"""
    )
