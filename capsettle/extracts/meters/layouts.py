"""A table of meter data, however it is laid out, as one row a reading."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from capsettle.extracts.cells import Field, typed_cells
from capsettle.extracts.declarations import Column
from capsettle.extracts.grids import Grid, Header
from capsettle.extracts.meters.claims import check_headings, check_titles
from capsettle.extracts.meters.guards import account_for, other_columns, role_of
from capsettle.extracts.meters.headings import OTHER_UNITS, heading_hour, heading_time, unit_in
from capsettle.extracts.meters.mapping import MOST_MULTIPLIER, UNITS, MeterMapping
from capsettle.extracts.meters.quality import QUALITY_CODE, unless_missing
from capsettle.extracts.meters.stamps import stamped_readings
from capsettle.extracts.notes import Severity, shown
from capsettle.extracts.spellings import folded
from capsettle.extracts.tables import data_cells, open_grid, table_rows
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
    "time_zone_column": Column("zone", "text"),
    "minutes_column": Column("minutes", "integer"),
    "unit_column": Column("unit", "code", choices=(*UNITS, *OTHER_UNITS)),
    "multiplier_column": Column("multiplier", "reading", min=-MOST_MULTIPLIER, max=MOST_MULTIPLIER),
    "channel_column": Column("channel", "text"),
    "quality_column": QUALITY_CODE,
    "value_column": Column("value", "reading", optional=True),
    "withdrawn_column": Column("withdrawn", "reading", optional=True),
    "injected_column": Column("injected", "reading", optional=True),
}
MOMENT = r"\d{8,14}(\.0)?|\w{1,4}[-/.]\w{1,3}[-/.]\d{1,4}([ T][\w :./+-]*)?"


def is_data_row(cells: Sequence[str]) -> bool:
    return len(cells) > 1 and any(re.fullmatch(MOMENT, cell) for cell in cells)


def table_readings(work: Workspace, path: Path, mapping: MeterMapping) -> str | None:
    """A relation of readings, or None if some were refused."""
    _check_settings(mapping)
    grid = open_grid(work, path)
    header = _header(grid, mapping)
    if mapping.sheet and not header.sheet:
        mapping.note_unused(work, "sheet", "the file is no workbook")
    if mapping.ignore_channels and not mapping.channel_column:
        mapping.note_unused(work, "ignore_channels", "no channel_column is named")
    mapping.note_absent_columns(work, header)
    fields = {
        each: _field(header, mapping, getattr(mapping, each), each)
        for each in _COLUMNS
        if getattr(mapping, each)
    }
    for index, name in enumerate(mapping.value_columns):
        part = replace(_COLUMNS["value_column"], name=f"part_{index}")
        fields[part.name] = replace(_field(header, mapping, name, "value_columns"), column=part)
    spread = _spread_columns(work, header, mapping, fields)
    used = [*(field.cell for field in fields.values()), *spread]
    others = other_columns(header, mapping, used)
    headings = [header.names[int(cell[1:])] for cell in spread]
    if mapping.time_columns and any(found[1] for name in headings if (found := heading_time(name))):
        mapping = replace(mapping, marks="start")  # A heading of `start to end` is read by its start.
    check_headings(mapping, fields, headings)

    typed = _typed(work, grid, header, mapping, fields, others, spread)
    quality = fields.get("quality_column", Field(QUALITY_CODE))
    readings = None if work.notes.problems else stamped_readings(work, typed, quality, mapping)
    is_local = work.rows(f"from {typed} where not stamp_is_absolute limit 1")
    days = f"(select * replace (coalesce(day, stamp::date) as day) from {typed})"
    heeded = mapping if is_local else replace(mapping, time_zone="")
    account_for(work, days, others, heeded)
    check_titles(work, grid, header, heeded)
    if passed := [
        name
        for index, name in enumerate(mapping.without_ignored(header).names)
        if name and f"c{index}" not in used
    ]:
        message = f"Passed over {counted(len(passed), 'extra column')}: {shown(', '.join(passed))}."
        work.find("info", "extra_columns", message, line=header.line or None, column=passed[0])
    return None if work.notes.problems else readings


def _check_settings(mapping: MeterMapping) -> None:
    mapping.one_of("meter", "meter_in_file_name", "meter_column", "meter_columns")
    mapping.one_of("timestamp_column", "time_column", "hour_column", "time_columns")
    mapping.one_of("timestamp_column", "date_column")
    mapping.one_of("marks")
    mapping.one_of("minutes", "minutes_column")
    mapping.one_of("unit", "unit_column")
    mapping.one_of("value_column", "value_columns", "withdrawn_column", "meter_columns", "time_columns")
    for group in (
        ("withdrawn_column", "injected_column"),
        ("channel_column", "withdrawn_channel", "injected_channel"),
    ):
        if mapping.given.intersection(group):
            for setting in group:
                mapping.one_of(setting)
    if mapping.withdrawn_column or mapping.channel_column or mapping.net:
        mapping.one_of("withdrawn_column", "channel_column")
    if mapping.interval_column:
        mapping.one_of("hour_column")
    if mapping.actual_codes or mapping.estimated_codes or mapping.missing_codes:
        mapping.one_of("quality_column")


def _header(grid: Grid, mapping: MeterMapping) -> Header:
    sheet = mapping.sheet or "meter_readings"
    if mapping.header:
        wanted = {
            *(folded(getattr(mapping, each)) for each in _COLUMNS),
            *map(folded, mapping.value_columns),
        } - {""}

        def score(names: Sequence[str]) -> int:
            # A title such as `Date:, 2024-08-01` loses to a wider row.
            return len(wanted.intersection(map(folded, names))) * min(sum(map(bool, names)), 20)

        return grid.header(score, sheet)
    first = grid.header(is_data_row, sheet)
    return replace(
        first, line=max(first.line - 1, 0), names=tuple(str(n + 1) for n in range(len(first.names)))
    )


def _field(header: Header, mapping: MeterMapping, name: str, setting: str) -> Field:
    places = [index for index, heading in enumerate(header.names) if heading == name] or [
        index for index, heading in enumerate(header.names) if heading and folded(heading) == folded(name)
    ]
    if len(places) != 1:
        found = shown(", ".join(header.names))
        message = f"The file has {counted(len(places), 'column')} called {name}. It has: {found}."
        raise mapping.lacks(message, f"Correct {setting}", header.line or None)
    column = _COLUMNS.get(setting, _COLUMNS["value_column"])
    if setting in ("timestamp_column", "time_column"):
        column = replace(column, period_minutes=mapping.minutes * (-1 if mapping.marks == "end" else 1))
    return Field(column, f"c{places[0]}", header.names[places[0]])


def _spread_columns(
    work: Workspace, header: Header, mapping: MeterMapping, fields: dict[str, Field]
) -> dict[str, str]:
    """Where each meter or time has a column: each one's cell, with its meter, its `HE` and number, or its minute."""
    taken = {field.cell for field in fields.values()}
    names = mapping.without_ignored(header).names
    free = {f"c{index}": name for index, name in enumerate(names) if name and f"c{index}" not in taken}
    if mapping.meter_columns == ("all",):
        spread = {cell: name for cell, name in free.items() if not _is_no_meter(name)}
    elif mapping.meter_columns:
        spread = {_field(header, mapping, name, "meter_columns").cell: name for name in mapping.meter_columns}
    elif mapping.time_columns:
        spread = _time_columns(work, header, mapping, free)
    else:
        return {}
    if not spread:
        raise mapping.lacks("The file has no column of values.", "Correct the layout", header.line or None)
    return spread


def _is_no_meter(heading: str) -> bool:
    is_other = re.fullmatch(r"(?i)\s*(total|sum|cost|temperature)\s*(\(.*\))?", heading)
    return bool(is_other) or unit_in(heading) in OTHER_UNITS


def _time_columns(
    work: Workspace, header: Header, mapping: MeterMapping, free: dict[str, str]
) -> dict[str, str]:
    free = {
        cell: name
        for cell, name in free.items()
        if role_of(name) not in ("quality_column", "injected_column")
    }
    if any(re.fullmatch(r"\d{3}", name) for name in free.values()):
        # Beside 100, a heading of 15 is 00:15.
        free = {cell: name.zfill(4) if name.isdigit() else name for cell, name in free.items()}
    hours = {cell: int(hour) for cell, name in free.items() if (hour := heading_hour(name))}
    times = {
        cell: found for cell, name in free.items() if cell not in hours and (found := heading_time(name))
    }
    marks_end = mapping.marks == "end" and not any(is_range for _, is_range in times.values())
    minutes = {
        cell: hours[cell] * 60 if cell in hours else times[cell][0] for cell in free if cell in hours | times
    }
    *_, before, last = [None, None, *minutes]
    # The day's last column is often headed 00:00 or, by a slip, 12 pm.
    if marks_end and before and last in times and minutes[before] >= 23 * 60 and minutes[last] in (0, 720):
        minutes[last] = 1440
    step = mapping.minutes or 60
    given = {each % 1440 for each in minutes.values() if each <= 1440}
    lacking = [
        each for each in range(step * marks_end, 1440 + step * marks_end, step) if each % 1440 not in given
    ]
    if minutes and lacking:
        named = shown(", ".join(f"{each // 60:02}:{each % 60:02}" for each in lacking))
        message = f"No column's heading is read as {named}."
        places = [int(cell[1:]) for cell in minutes]
        beside = [
            name
            for cell, name in free.items()
            if cell not in minutes and min(places) - 1 <= int(cell[1:]) <= max(places) + 1
        ]
        if unread := [name for name in beside if re.search(r"\d|noon|midnight", name.lower())]:
            fix = "Head it as the others are, or list it under ignore_columns"
            raise mapping.lacks(
                f"{message} The heading {shown(unread[0])} is no time.", fix, header.line or None
            )
        # A file of a few hours is an excerpt.
        severity: Severity = "warning" if len(lacking) * step <= 120 else "info"
        work.find(
            severity,
            "missing_times",
            message,
            "Add it, if it was left out by mistake.",
            line=header.line or None,
        )
    return {cell: f"HE{hours[cell]}" if not times else str(minute) for cell, minute in minutes.items()}


def _typed(
    work: Workspace,
    grid: Grid,
    header: Header,
    mapping: MeterMapping,
    fields: dict[str, Field],
    others: list[Field],
    spread: dict[str, str],
) -> str:
    """A relation with a column for each of `_COLUMNS`, and `place` among the values of a line."""
    given = {name: Field(replace(column, optional=True)) for name, column in _COLUMNS.items()} | fields
    if spread:
        shared = dict.fromkeys(
            re.findall(r"\bc\d+", " ".join(field.cell for field in [*fields.values(), *others]))
        )
        labels = [label.removeprefix("HE") if mapping.time_columns else label for label in spread.values()]
        values = [Field(_COLUMNS["value_column"], cell, header.names[int(cell[1:])]) for cell in spread]
        cells = f"""(select line, {", ".join(shared)}, unnest({[cell[1:] for cell in spread]}) as place,
            unnest([{", ".join(map(literal, labels))}]) as label, unnest([{", ".join(spread)}]) as reading
            from {data_cells(work, grid, header, [*fields.values(), *values])})"""
        is_hours = next(iter(spread.values())).startswith("HE")
        setting = "meter_column" if mapping.meter_columns else "hour_column" if is_hours else "time_column"
        column = replace(_COLUMNS[setting], type="integer") if setting == "time_column" else _COLUMNS[setting]
        given[setting] = Field(column, "label", "header")
        given["value_column"] = Field(_COLUMNS["value_column"], "reading", "a value column")
    for name, field in given.items():
        if field.heading and field.column.type == "reading" and field.column.optional:
            given[name] = unless_missing(field, given["quality_column"], mapping)
    if spread:
        place = Field(Column("place", "integer"), "place")
        return typed_cells(work, cells, [*given.values(), *others, place], header.delimiter)
    rows = table_rows(work, grid, header, [*given.values(), *others])
    parts = [f"part_{index}" for index in range(len(mapping.value_columns))]
    total = " + ".join(f"coalesce({part}, 0)" for part in parts)
    value = f"if(coalesce({', '.join(parts)}) is null, null, {total})" if parts else "value"
    return f"(select * replace ({value} as value), 0 as place from {rows})"
