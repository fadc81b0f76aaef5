"""Typed rows of a meter's table, given their meter, their direction and the instant at which each starts."""

import re
from datetime import UTC, time, timedelta

from capsettle.extracts.cells import Field
from capsettle.extracts.meters.clocks import mend_midnights, offset_named, to_standard_time, zone_named
from capsettle.extracts.meters.headings import OTHER_UNITS, unit_in
from capsettle.extracts.meters.mapping import MeterMapping
from capsettle.extracts.meters.quality import quality_of
from capsettle.extracts.meters.readings import AS_GIVEN, INJECTED, WITHDRAWN
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.spellings import EST_OFFSET
from capsettle.extracts.workspace import Workspace
from capsettle.sql import literal


def stamped_readings(work: Workspace, typed: str, quality: Field, mapping: MeterMapping) -> str:
    """A relation of readings."""
    marks_end = mapping.marks == "end"
    stamps = _stamps(
        work, _channels(work, typed, mapping), quality_of(work, typed, quality, mapping), mapping
    )
    [(first, last, minutes, has_local)] = work.rows(
        f"select min(clock), max(clock), max(minutes), not bool_and(is_absolute) from {stamps}"
    )
    if first is None:
        raise Unreadable("no_readings", "The file has no readings.", "Export it again, or check its mapping.")
    is_daily = (
        mapping.timestamp_column and first.time() == last.time() == time.min and (last - first).days > 2
    )
    if is_daily and not work.rows(f"from {stamps} where clock <> clock::date limit 1"):
        message = "Every time is a midnight, so each reading seems to be a whole day's or more."
        raise Unreadable(
            "bad_resolution",
            message,
            "Export the data by the hour or finer.",
            column=mapping.timestamp_column,
        )
    zone = zone_named(mapping.time_zone)
    if has_local and zone is None:
        raise mapping.lacks("The file's times do not say their time zone.", "Set time_zone")
    if mapping.time_zone and not has_local:
        mapping.note_unused(work, "time_zone", "the file's times say their own")
    mended = mend_midnights(work, stamps) if marks_end and has_local else stamps
    # A file of whole days shows by its first and last times which end of an interval they mark.
    length = timedelta(minutes=min(abs(minutes), 1440))
    ends_otherwise = (first, last + length) if marks_end else (first - length, last)
    if has_local and mended == stamps and all(end.time() == time.min for end in ends_otherwise):
        other = "start" if marks_end else "end"
        message = f"The file would hold whole days if its times marked each interval's {other}."
        work.find("warning", "doubtful_marks", message, f"Check marks in {mapping.origin}.")
    stamps = to_standard_time(work, mended, zone or UTC, marks_end)
    if mapping.hour_column or mapping.time_columns:
        stamps = _with_hours_checked(work, stamps, mapping)
    return f"(select *, clock {'- to_minutes(minutes)' * marks_end} as start from {stamps})"


def _channels(work: Workspace, typed: str, mapping: MeterMapping) -> str:
    """With a row for each value that is energy, and its `direction`."""
    if mapping.unit_column:
        for unit, line in work.rows(
            f"select unit, min(line) from {typed} where unit in {OTHER_UNITS} group by 1"
        ):
            message = "Rows of this unit are no energy, and were not read."
            work.find("info", "unread_channel", message, line=line, column=mapping.unit_column, value=unit)
        typed = f"(from {typed} where unit not in {OTHER_UNITS})"
    if mapping.withdrawn_column:
        both = f"unnest([withdrawn, injected]) as value, unnest([{WITHDRAWN}, {INJECTED}]) as direction"
        return f"(select * exclude (value), {both} from {typed})"
    if not mapping.channel_column:
        return f"(select *, {AS_GIVEN} as direction from {typed})"
    known = {mapping.withdrawn_channel.lower(): WITHDRAWN, mapping.injected_channel.lower(): INJECTED}
    unknown = ", ".join(map(literal, [*known, *(each.lower() for each in mapping.ignore_channels)]))
    for channel, line in work.rows(
        f"select channel, min(line) from {typed} where lower(channel) not in ({unknown}) group by 1 order by 2 limit 20"
    ):
        is_other = unit_in(channel) in OTHER_UNITS or re.search(
            r"(?i)reactive|apparent|volt|amp|temp|factor", channel
        )
        message = "Rows of this channel were not read: the mapping calls it neither withdrawn nor injected."
        fix = "If it is neither, list it under ignore_channels."
        place = {"line": line, "column": mapping.channel_column, "value": channel}
        work.find("info" if is_other else "warning", "unread_channel", message, fix, **place)
    cases = " ".join(f"when {literal(code)} then {direction}" for code, direction in known.items())
    return f"(from (select *, case lower(channel) {cases} end as direction from {typed}) where direction is not null)"


def _stamps(work: Workspace, typed: str, quality: str, mapping: MeterMapping) -> str:
    marks_end, minutes = (
        int(mapping.marks == "end"),
        mapping.minutes or "if(minutes in (300, 900, 1800, 3600), minutes // 60, minutes)",
    )
    meter = mapping.fixed_meter(work.file)
    clock = "stamp"
    if mapping.date_column:
        part = f"(coalesce(interval_number - 1, 0) + {marks_end})::bigint * {minutes}"
        clock = f"day + to_minutes(coalesce(minute_of_day, (hour_number - {marks_end}) * 60 + {part}))"
    shift = _shift_by_zone_column(work, typed, mapping)
    return f"""(select line, place, {literal(meter) if meter else "meter"} as meter, direction, day,
        hour_number + {1 - marks_end} as hour_ending, {f"{clock} + {shift}" if shift else clock} as clock,
        {"true" if shift else "stamp_is_absolute"} as is_absolute, {minutes} as minutes,
        {literal(mapping.unit) if mapping.unit else "unit"} as unit,
        {"multiplier" if mapping.multiplier_column else "1::decimal(18, 8)"} as multiplier,
        {quality} as quality, {"if(quality = 'missing', null, value)" if mapping.quality_column else "value"} as value
        from {typed})"""


def _shift_by_zone_column(work: Workspace, typed: str, mapping: MeterMapping) -> str | None:
    if not mapping.time_zone_column:
        return None
    cases = []
    for text, line in work.rows(f"select zone, min(line) from {typed} group by 1 order by 2 limit 50"):
        if (offset := offset_named(text)) is None:
            fix = "If it is one place throughout, give that as time_zone, and take time_zone_column out."
            message = "This is no offset, such as EST, EDT, UTC or -04:00."
            raise Unreadable(
                "not_a_time", f"{message} It is {text[:40]!r}.", fix, line, mapping.time_zone_column
            )
        cases.append(f"when zone = {literal(text)} then {int((EST_OFFSET - offset).total_seconds())}")
    return f"to_seconds(case when stamp_is_absolute then 0 {' '.join(cases)} end)"


def _with_hours_checked(work: Workspace, stamps: str, mapping: MeterMapping) -> str:
    work.refuse_rows(
        "bad_hour",
        "No day has this hour. Hours are 1 to 24 if they mark the end, and 0 to 23 if they mark the start.",
        f"Check marks in the entry at {mapping.origin}, line {mapping.line}.",
        f"select line, hour_ending - {int(mapping.marks == 'start')} from {stamps} "
        "where hour_ending not between 1 and 25",
    )
    work.refuse_rows(
        "bad_hour",
        "This day has only 24 hours in the file's time zone.",
        "If the file follows daylight time, set time_zone to a place such as America/Toronto.",
        f"select line, day from {stamps} where hour_ending = 25 and not is_absolute and value is not null",
    )
    return f"(from {stamps} where value is not null or coalesce(hour_ending, 0) < 24)"
