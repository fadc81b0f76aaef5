"""The mapping to write for a meter file that has none. What the file does not show is left to fill in."""

import json
import re
from collections.abc import Iterator, Sequence

from capsettle.extracts.grids import Grid, Header
from capsettle.extracts.meters.guards import mark_in, telling_columns, unit_in
from capsettle.extracts.meters.layouts import MOMENT, is_data_row, is_time_heading
from capsettle.extracts.meters.mapping import MAPPING_FILE, PLACEHOLDER
from capsettle.extracts.notes import Unreadable, shown
from capsettle.extracts.spellings import ABSOLUTE_TIMESTAMP, folded

_HINTS = {
    "meter": 'its name in your extracts; or meter_in_file_name: "{meter}.csv"',
    "time_zone": "EST (standard time all year), America/Toronto (local time) or UTC",
    "marks": "start or end: which end of its interval a time marks",
    "minutes": "5, 15, 30 or 60",
    "unit": "kWh, Wh or MWh; or kW or MW for mean power",
    "net": "withdrawal for a load, injection for a supplier",
    "value_column": "or meter_columns: all, for one column a meter",
}

Setting = tuple[str, str | None]


def mapping_for_green_button(file: str) -> Unreadable:
    return _needs_mapping(
        file, "A Green Button file does not say which of your meters it is.", [("meter", None)]
    )


def mapping_for_table(file: str, grid: Grid, missing: Sequence[str]) -> Unreadable:
    message = f"No header row has {', '.join(missing)}, and no mapping says how else to read the file."
    return _needs_mapping(file, message, list(_settings(grid.top_rows())))


def _needs_mapping(file: str, message: str, settings: list[Setting]) -> Unreadable:
    lines = [f"Put this in {MAPPING_FILE} at the top of the folder, and replace each {PLACEHOLDER}:"]
    lines.append(f"    - files: {_yaml(file)}")
    for name, value in settings:
        hint = f"  # {_HINTS[name]}" if value is None and name in _HINTS else ""
        lines.append(f"      {name}: {PLACEHOLDER if value is None else _yaml(shown(value))}{hint}")
    return Unreadable("needs_mapping", message, "\n".join(lines))


def _yaml(text: str) -> str:
    return text if re.fullmatch(r"\w[\w./]*", text) else json.dumps(text, ensure_ascii=False)


def _settings(rows: list[Header]) -> Iterator[Setting]:
    # The last of the top rows shows the data's shape, and the header is the nearest other row of that shape.
    sample = next((row for row in reversed(rows) if is_data_row(row.names)), Header(0, ()))
    alike = [row for row in rows if (row.delimiter, row.sheet) == (sample.delimiter, sample.sheet)]
    above = [
        row for row in alike if row.line <= sample.line and not is_data_row(row.names) and len(row.names) > 1
    ]
    header = above[-1] if above else Header(0, tuple(str(n + 1) for n in range(len(sample.names))))
    if not above:
        yield "header", "false"
    cells = dict(zip(header.names, sample.names or [""] * len(header.names), strict=False))

    def take(heading: str = ".*", value: str = ".*") -> str | None:
        for name, cell in cells.items():
            if re.fullmatch(heading, folded(name)) and re.fullmatch(value, cell):
                del cells[name]
                return name
        return None

    meter = take(r"meter(id|name|number|no)?|site(id)?|deliverypoint")
    yield ("meter_column", meter) if meter else ("meter", None)
    is_wide = bool(above) and sum(map(is_time_heading, header.names)) > 20
    is_absolute = any(re.fullmatch(ABSOLUTE_TIMESTAMP, cell) for cell in sample.names)
    moment = take(value=MOMENT)
    times = {
        "time_columns": "true" if is_wide else None,
        "time_column": None if is_wide else take(value=r"\d\d?:\d\d.*"),
        "hour_column": take("he|hour|hourending"),
    }
    given = [(name, value) for name, value in times.items() if value][:1]
    yield "date_column" if given else "timestamp_column", moment
    yield from given
    if times["hour_column"] and (interval := take("interval")):
        yield "interval_column", interval
    if not is_absolute:
        yield "time_zone", None
    yield "marks", mark_in((given[0][1] if given else moment) or "")
    yield "minutes", None
    yield from _value_settings(header, [] if is_wide else list(cells), is_wide)


def _value_settings(header: Header, free: list[str], is_wide: bool) -> Iterator[Setting]:
    telling = {column.setting: column.heading for column in telling_columns(header, [])}
    values = [name for name in free if name and name not in telling.values()]
    values = [name for name in values if unit_in(name)] or values
    value = values[0] if len(values) == 1 else None
    if not is_wide:
        yield "withdrawn_column" if "injected_column" in telling else "value_column", value
    yield from telling.items()
    if "channel_column" in telling:
        yield from [("withdrawn_channel", None), ("injected_channel", None)]
    if telling.keys() & {"channel_column", "injected_column"}:
        yield "net", None
    if "unit_column" not in telling:
        yield "unit", unit_in(value or "")
