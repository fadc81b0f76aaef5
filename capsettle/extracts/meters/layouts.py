"""A table of meter data, however it is laid out, as one row a reading."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from capsettle.extracts.cells import Field, insert_cells, table_shape
from capsettle.extracts.declarations import Column
from capsettle.extracts.grids import Grid, Header
from capsettle.extracts.meters.clocks import mend_midnights, to_standard_time, zone_named
from capsettle.extracts.meters.guards import mark_in, refuse_unheeded_columns, telling_columns, unit_in
from capsettle.extracts.meters.mapping import MOST_MULTIPLIER, UNITS, MeterMapping
from capsettle.extracts.meters.readings import AS_GIVEN, INJECTED, WITHDRAWN
from capsettle.extracts.notes import shown
from capsettle.extracts.spellings import ABSOLUTE_TIMESTAMP, folded
from capsettle.extracts.tables import data_cells, open_grid
from capsettle.extracts.workspace import Workspace
from capsettle.problems import counted
from capsettle.sql import literal

# Each setting that names a column, with what that column holds.
_COLUMNS = {
    "meter_column": Column("meter", "text"),
    "timestamp_column": Column("stamp", "timestamp"),
    "date_column": Column("day", "date"),
    "time_column": Column("minute_of_day", "time"),
    "hour_column": Column("hour_number", "integer", min=0, max=25),
    "interval_column": Column("interval_number", "interval", optional=True),
    "minutes_column": Column("minutes", "integer"),
    "unit_column": Column("unit", "code", choices=tuple(UNITS)),
    "multiplier_column": Column("multiplier", "reading", min=-MOST_MULTIPLIER, max=MOST_MULTIPLIER),
    "channel_column": Column("channel", "text"),
    "value_column": Column("value", "reading", optional=True),
    "withdrawn_column": Column("withdrawn", "reading", optional=True),
    "injected_column": Column("injected", "reading", optional=True),
}
MOMENT = r"\d{8,13}(\.0)?|\w{1,4}[-/.]\w{1,3}[-/.]\d{1,4}([ T][\w :.+-]*)?"
_HOUR_HEADING = r"(?:h|he|hr|hour|hourending)?(\d\d?)"
_TIME_HEADING = r"\d\d?:\d\d(:00)? ?([AaPp][Mm])?"


def heading_hour(heading: str) -> str | None:
    match = re.fullmatch(_HOUR_HEADING, folded(heading), re.A)
    return match[1] if match and ":" not in heading else None


def is_time_heading(heading: str) -> bool:
    return bool(heading_hour(heading) or re.fullmatch(_TIME_HEADING, heading))


def is_data_row(cells: Sequence[str]) -> bool:
    return len(cells) > 1 and any(re.fullmatch(MOMENT, cell) for cell in cells)


def table_readings(work: Workspace, path: Path, mapping: MeterMapping) -> str | None:
    """A relation of readings, or None if some were refused."""
    _check_settings(mapping)
    grid = open_grid(work, path)
    header = _header(grid, mapping)
    fields = {setting: _field(header, mapping, setting) for setting in _COLUMNS if getattr(mapping, setting)}
    _check_headings(mapping, fields)
    cells = data_cells(work, grid, header, list(fields.values()))

    refused = work.notes.counts.total()
    used = [*(field.label for field in fields.values()), *mapping.ignore_columns]
    if not mapping.meter_columns:
        refuse_unheeded_columns(work, cells, telling_columns(header, used), mapping.unit)
    typed = _typed(work, cells, header, mapping, fields)
    if work.notes.counts.total() == refused:
        stamps = _stamps(work, typed, mapping)
    if work.notes.counts.total() > refused:
        return None
    back = "- to_minutes(minutes)" if mapping.marks == "end" else ""
    return f"(select *, clock {back} as start from {stamps})"


def _check_settings(mapping: MeterMapping) -> None:
    mapping.one_of("meter", "meter_in_file_name", "meter_column", "meter_columns")
    mapping.one_of("timestamp_column", "time_column", "hour_column", "time_columns")
    mapping.one_of("timestamp_column", "date_column")
    mapping.one_of("marks")
    mapping.one_of("minutes", "minutes_column")
    mapping.one_of("unit", "unit_column")
    mapping.one_of("value_column", "withdrawn_column", "meter_columns", "time_columns")
    for group in (
        ("withdrawn_column", "injected_column"),
        ("channel_column", "withdrawn_channel", "injected_channel"),
    ):
        if any(getattr(mapping, setting) for setting in group):
            for setting in group:
                mapping.one_of(setting)
    if mapping.withdrawn_column or mapping.channel_column or mapping.net:
        mapping.one_of("withdrawn_column", "channel_column")
    if mapping.interval_column:
        mapping.one_of("hour_column")


def _header(grid: Grid, mapping: MeterMapping) -> Header:
    sheet = mapping.sheet or "meter_readings"
    if mapping.header:
        wanted = {folded(getattr(mapping, setting)) for setting in _COLUMNS} - {""}

        def score(names: Sequence[str]) -> int:
            # A title such as `Date:, 2024-08-01` loses to a wider row.
            return len(wanted.intersection(map(folded, names))) * min(sum(map(bool, names)), 20)

        return grid.header(score, sheet)
    first = grid.header(is_data_row, sheet)
    return replace(
        first, line=max(first.line - 1, 0), names=tuple(str(n + 1) for n in range(len(first.names)))
    )


def _place(header: Header, mapping: MeterMapping, name: str, setting: str) -> int:
    places = [index for index, heading in enumerate(header.names) if heading == name] or [
        index for index, heading in enumerate(header.names) if heading and folded(heading) == folded(name)
    ]
    if len(places) != 1:
        found = shown(", ".join(header.names))
        message = f"The file has {counted(len(places), 'column')} called {name}. It has: {found}."
        raise mapping.lacks(message, f"Correct {setting}", header.line or None)
    return places[0]


def _field(header: Header, mapping: MeterMapping, setting: str) -> Field:
    place = _place(header, mapping, getattr(mapping, setting), setting)
    return Field(_COLUMNS[setting], f"c{place}", header.names[place])


def _check_headings(mapping: MeterMapping, fields: dict[str, Field]) -> None:
    """Where a heading says a thing, the mapping may not say otherwise."""
    for setting, field in fields.items():
        if field.column.name in ("value", "withdrawn", "injected"):
            topic, said, mapped = "unit", unit_in(field.label), mapping.unit
        elif setting in ("timestamp_column", "time_column", "hour_column"):
            topic, said, mapped = "marks", mark_in(field.label), mapping.marks
        else:
            continue
        if said and mapped and said != mapped:
            raise mapping.lacks(
                f"The heading {field.label} says {said}, but the mapping says {mapped}.", f"Correct {topic}"
            )


def _value_columns(
    header: Header, mapping: MeterMapping, fields: dict[str, Field]
) -> tuple[str, list[tuple[int, str]]]:
    """The setting that the value columns' headings stand in for, and each column's place and heading."""
    taken = {field.cell for field in fields.values()}
    ignored = set(map(folded, mapping.ignore_columns))
    free = [
        (index, name)
        for index, name in enumerate(header.names)
        if name and f"c{index}" not in taken and folded(name) not in ignored
    ]
    if mapping.meter_columns == ("all",):
        return "meter_column", [(index, name) for index, name in free if folded(name) not in ("total", "sum")]
    if mapping.meter_columns:
        return "meter_column", [
            (_place(header, mapping, name, "meter_columns"), name) for name in mapping.meter_columns
        ]
    if mapping.time_columns:
        times = [(index, name) for index, name in free if re.fullmatch(_TIME_HEADING, name)]
        hours = [(index, hour) for index, name in free if (hour := heading_hour(name))]
        return ("time_column", times) if times else ("hour_column", hours)
    names = ["withdrawn_column", "injected_column"] if mapping.withdrawn_column else ["value_column"]
    return "", [(int(fields[name].cell[1:]), name) for name in names]


def _typed(
    work: Workspace, cells: str, header: Header, mapping: MeterMapping, fields: dict[str, Field]
) -> str:
    setting, values = _value_columns(header, mapping, fields)
    if not values:
        raise mapping.lacks("The file has no column of values.", "Correct the layout", header.line or None)
    shared = [field.cell for field in fields.values()]
    long = f"""(select line, {", ".join(dict.fromkeys(shared))},
        unnest({[str(place) for place, _ in values]}) as place,
        unnest([{", ".join(literal(label) for _, label in values)}]) as label,
        unnest([{", ".join(f"c{place}" for place, _ in values)}]) as reading from {cells})"""

    given = {name: Field(replace(column, optional=True)) for name, column in _COLUMNS.items()} | fields
    if meter := mapping.fixed_meter(work.file):
        given["meter_column"] = Field(_COLUMNS["meter_column"], literal(meter))
    if setting:
        given[setting] = Field(_COLUMNS[setting], "label", "header")
    if mapping.withdrawn_column:
        given["channel_column"] = Field(_COLUMNS["channel_column"], "label")
    headings = (
        " or ".join(header.names[place] for place, _ in values) if len(values) < 3 else "a value column"
    )
    given["value_column"] = Field(_COLUMNS["value_column"], "reading", headings)
    del given["withdrawn_column"], given["injected_column"]
    is_absolute = (
        f"regexp_full_match({given['timestamp_column'].cell}, {literal(ABSOLUTE_TIMESTAMP)})::varchar"
    )
    all_fields = [
        *given.values(),
        Field(Column("place", "integer"), "place"),
        Field(Column("is_absolute", "boolean", optional=True), is_absolute),
    ]
    typed = work.table("typed", table_shape([field.column for field in all_fields]))
    insert_cells(work, typed, long, all_fields, header.delimiter)
    return typed


def _stamps(work: Workspace, typed: str, mapping: MeterMapping) -> str:
    """The readings with the time that marks each, in Eastern Standard Time."""
    marks_end = mapping.marks == "end"
    withdrawn = literal(mapping.withdrawn_channel.lower() or "withdrawn_column")
    injected = literal(mapping.injected_channel.lower() or "injected_column")
    minutes = mapping.minutes or "minutes"
    stamps = work.table(
        "stamps",
        f"""select source_line as line, place, meter, channel, day, hour_number, is_absolute, value,
            case when channel is null then {AS_GIVEN} when lower(channel) = {withdrawn} then {WITHDRAWN}
                when lower(channel) = {injected} then {INJECTED} end as direction,
            {minutes} as minutes,
            coalesce(unit, {literal(mapping.unit)}) as unit,
            coalesce(multiplier, 1) as multiplier,
            hour_number + {int(not marks_end)} as hour_ending,
            coalesce(stamp, day + to_minutes(coalesce(
                minute_of_day,
                (hour_ending - 1) * 60
                    + (coalesce(interval_number - 1, 0) + {int(marks_end)})::bigint * {minutes}
            ))) as clock
        from {typed}""",
    )
    work.refuse_rows(
        "bad_hour",
        "No day has this hour. Hours are 1 to 24 if they mark the end, and 0 to 23 if they mark the start.",
        f"Check marks in the entry at {mapping.origin}, line {mapping.line}.",
        f"select line, hour_number from {stamps} where hour_ending not between 1 and 25",
    )
    for (channel,) in sorted(
        set(work.rows(f"delete from {stamps} where direction is null returning channel"))
    )[:5]:
        message = "Rows of this channel were not read: the mapping calls it neither withdrawn nor injected."
        work.find("warning", "unread_channel", message, column=mapping.channel_column, value=channel)
    if work.rows(f"from {stamps} where not is_absolute limit 1"):
        if (zone := zone_named(mapping.time_zone)) is None:
            raise mapping.lacks("The file's times do not say their time zone.", "Set time_zone")
        if marks_end:
            mend_midnights(work, stamps)
        _check_marks(work, stamps, mapping)
        to_standard_time(work, stamps, zone, marks_end)
    work.connection.execute(f"delete from {stamps} where hour_ending > 23 and value is null")
    return stamps


def _check_marks(work: Workspace, stamps: str, mapping: MeterMapping) -> None:
    """A file of whole days shows by its first and last times which end of an interval they mark."""
    back = "- to_minutes(minutes)" if mapping.marks == "start" else ""
    [(first, last)] = work.rows(
        f"select min(clock {back})::time::varchar, max(clock {back} + to_minutes(minutes))::time::varchar "
        f"from {stamps}"
    )
    if first == last == "00:00:00":
        other = "end" if mapping.marks == "start" else "start"
        message = f"The file would hold whole days if its times marked each interval's {other}."
        work.find("warning", "doubtful_marks", message, f"Check marks in {mapping.origin}.")
