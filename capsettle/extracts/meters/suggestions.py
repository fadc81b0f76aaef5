"""The mapping to write for a meter file that has none. What the file does not show is left to fill in."""

import json
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from os.path import commonprefix

from capsettle.extracts.grids import Grid, Header
from capsettle.extracts.meters.guards import role_of, telling_columns
from capsettle.extracts.meters.headings import is_time_heading, mark_in, unit_in, zone_in
from capsettle.extracts.meters.layouts import MOMENT, is_data_row
from capsettle.extracts.meters.mapping import MAPPING_FILE, PLACEHOLDER, MeterMapping
from capsettle.extracts.notes import Notes, Unreadable, shown
from capsettle.extracts.spellings import ABSOLUTE_TIMESTAMP, folded

_HINTS = {
    "meter": 'its name in your extracts; or meter_in_file_name: "{meter}.csv"',
    "time_zone": "EST (standard time all year), America/Toronto (local time) or UTC",
    "marks": "start or end: which end of its interval a time marks",
    "minutes": "5, 15, 30 or 60",
    "unit": "kWh, Wh or MWh; or kW or MW for mean power",
    "net": "withdrawal for a load, injection for a supplier",
    "value_column": "or a list of columns to add up; or meter_columns: all, for one column a meter",
}

# The likeliest first.
_METER_HEADINGS = (
    r"meter(id|name|number|num|no|serial\w*|code)?",
    r"(delivery|usage|service(delivery)?|metering)point(id|number|no)?|sdp(id)?|serial(number|no)?",
    r"(site|premises?|facility|location|service)(id|name|number|no)?",
    r"(utility|customer)?(account|acct)(id|name|number|num|no)?|customer(id|name|number|no)?",
)

Setting = tuple[str, str | None]


def mapping_for_green_button(file: str) -> Unreadable:
    return _needs_mapping(
        file, "A Green Button file does not say which of your meters it is.", [("meter", None)]
    )


def mapping_for_table(file: str, grid: Grid, missing: Sequence[str]) -> Unreadable:
    message = f"No header row has {', '.join(missing)}, and no mapping says how else to read the file."
    return _needs_mapping(file, message, list(_settings(grid.top_rows())))


def as_few_entries(notes: list[Notes], every_file: Sequence[str]) -> list[Notes]:
    """The same notes, in which the files that need the same entry ask for it once."""
    shapes = defaultdict(list)
    for each in notes:
        if each.problems and each.problems[0].code == "needs_mapping":
            shapes[tuple((each.problems[0].fix or "").split("\n")[2:])].append(each)
    for settings, alike in (shape for shape in shapes.items() if len(shape[1]) > 1):
        names, problem = [each.problems[0].file or "" for each in alike], alike[0].problems[0]
        start, end = commonprefix(names), commonprefix([name[::-1] for name in names])[::-1]  # noqa: RUF071
        # Whole folders and endings, so that next month's file is covered too.
        patterns = (
            f"{start[: start.rfind('/') + 1]}*{end[end.find('.') :] * ('.' in end)}",
            f"{start}**{end}",
        )
        fitting = (
            each for each in patterns if list(filter(MeterMapping((each,)).covers, every_file)) == names
        )
        files = next(map(_yaml, fitting), f"[{', '.join(map(_yaml, names))}]")
        by_name = (
            f'meter_in_file_name: {PLACEHOLDER}  # such as "{{meter}}.csv"; or meter: NAME, if all are of one'
        )
        lines = [
            re.sub(r"(?<= )meter: .*", by_name, line) if line.startswith("      meter:") else line
            for line in settings
        ]
        fix = "\n".join([(problem.fix or "").split("\n")[0], f"    - files: {files}", *lines])
        message = f"{problem.message} It is one of {len(names):,} files of this shape."
        for each in alike:
            each.problems, each.counts = [], type(each.counts)()
        alike[0].refuse(replace(problem, message=message, fix=fix))
    return notes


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

    meter = next(filter(None, map(take, _METER_HEADINGS)), None)
    yield ("meter_column", meter) if meter else ("meter", None)
    is_wide = bool(above) and sum(map(is_time_heading, header.names)) > 20
    dated = {name: cell for name, cell in cells.items() if re.fullmatch(MOMENT, cell)}
    # An account's number may look like a Unix time, and a bill has its date too.
    named = [name for name in dated if re.search("date|time|period|start|end|day", folded(name))] or list(
        dated
    )
    timed = [name for name in named if re.search(r"\d:\d\d", dated[name])] or named
    timed = [name for name in timed if mark_in(name)][:1] or timed
    moment = timed[0] if len(timed) == 1 else None
    for name in timed:
        del cells[name]
    is_absolute = re.fullmatch(ABSOLUTE_TIMESTAMP, dated.get(moment or "", ""))
    has_time = re.search(r"\d:\d\d", dated.get(moment or "", "").removesuffix(" 00:00:00"))
    times = {
        "time_columns": "true" if is_wide else None,
        "time_column": None
        if is_wide or has_time
        else take(value=r"(?i)\d\d?(:\d\d.*| ?[ap]\.?m\.?)") or take(".*time", r"\d{3,4}"),
        "hour_column": take("he|hour|hourending"),
    }
    given = [(name, value) for name, value in times.items() if value][:1]
    yield "date_column" if given else "timestamp_column", moment
    yield from given
    if times["hour_column"] and (interval := take("interval")):
        yield "interval_column", interval
    if not (is_absolute or "time_zone_column" in map(role_of, cells)):
        zone = zone_in(moment or "")
        yield "time_zone", zone.upper() if zone in ("utc", "gmt") else None
    yield "marks", mark_in((given[0][1] if given else moment) or "")
    if "minutes_column" not in map(role_of, cells):
        yield "minutes", None
    yield from _value_settings(
        header, [name for name in cells if not is_time_heading(name) or not is_wide], is_wide
    )


def _value_settings(header: Header, free: list[str], is_wide: bool) -> Iterator[Setting]:
    telling = {
        column.setting: column.heading for column in telling_columns(header, []) if column.heading in free
    }
    telling.pop("value_columns", None)
    values = [
        name
        for name in free
        if name and name not in telling.values() and role_of(name) not in ("", "meter_column")
    ]
    if not any(role_of(name) == "value_columns" or unit_in(name) for name in values):
        # What seemed to describe the values may be them.
        values += [
            telling.pop(each)
            for each in ("injected_column", "quality_column")
            if each in telling and not values
        ]
    values = [name for name in values if role_of(name) == "value_columns"] or values
    if all(map(unit_in, values)):
        values = [name for name in values if (unit_in(name) or "").endswith("wh")] or values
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
