"""What a meter file's headings and titles say of its readings, held against the mapping."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal

from capsettle.extracts.cells import Field
from capsettle.extracts.grids import Grid, Header
from capsettle.extracts.meters.clocks import ONTARIO, offset_named, zone_named
from capsettle.extracts.meters.headings import mark_in, unit_in, zone_in
from capsettle.extracts.meters.mapping import MeterMapping
from capsettle.extracts.workspace import Workspace

_TIMES = ("timestamp_column", "date_column", "time_column", "hour_column")
_USAGE = "(values?|readings?|usage|consumption|energy|data|figures)"
_OF_UNIT = rf"(?i)(^\W*|[,;\t|] *|{_USAGE} )(units?|uom)\b(?! *\d)|\b{_USAGE}\b.*\bin\b|^{_USAGE} \(\w+\)$"
_OF_ZONE = r"(?i)\btime ?zone\b|\btime(s|stamps?)\b"
_OF_MULTIPLIER = r"(?i)\bmultiplier\W+((\d{1,3}(,\d{3})+|\d{1,7})(\.\d{1,8})?)"


def check_headings(mapping: MeterMapping, fields: dict[str, Field], spread: list[str]) -> None:
    """Where a heading says a thing, the mapping may not say otherwise."""
    times = spread if mapping.time_columns else []
    totals = [name for name in mapping.value_columns if re.search(r"(?i)\b(total|net)\b", name)]
    if 0 < len(totals) < len(mapping.value_columns):
        raise mapping.lacks(f"{totals[0]} would be added to its own parts.", "Give it alone as value_column")
    values = [
        field.label for field in fields.values() if field.column.type == "reading" and field.column.optional
    ]
    whens = [field.label for setting, field in fields.items() if setting in _TIMES]
    stamps = [
        field.label for setting, field in fields.items() if setting in _TIMES and setting != "date_column"
    ]
    said = [
        *(("unit", heading, unit_in(heading)) for heading in [*values, *spread]),
        *(("marks", heading, mark_in(heading)) for heading in [*stamps, *times]),
        *(("time_zone", heading, _other_zone(heading, mapping)) for heading in [*whens, *times]),
    ]
    for topic, heading, word in said if mapping.trust_headings else ():
        if word and (mapped := getattr(mapping, topic)) and word != mapped:
            fix = f"Correct {topic} or, if the heading is wrong, set `trust_headings: false`"
            raise mapping.lacks(f"The heading {heading} says {word}, but the mapping says {mapped}.", fix)


def _other_zone(heading: str, mapping: MeterMapping) -> str | None:
    said, zone = zone_in(heading), zone_named(mapping.time_zone)
    if not (said and zone):
        return None
    offsets = [zone.utcoffset(datetime(2024, month, 1)) for month in (1, 7)]
    if said == "local":
        return "local time" if offsets == [timedelta(), timedelta()] else None
    if "/" in said:
        named = zone_named(said)
        return (
            said
            if named and offsets != [named.utcoffset(datetime(2024, month, 1)) for month in (1, 7)]
            else None
        )
    # Daylight time is local time, but standard time is the same all year.
    is_same = offset_named(said) == offsets[1] and (said.endswith("dt") or offsets[0] == offsets[1])
    return None if is_same else said.upper()


def check_titles(work: Workspace, grid: Grid, header: Header, mapping: MeterMapping) -> None:
    """A line above the header may be about something else, so it gets only a warning."""
    titles: dict[int, str] = {}
    last = header.line - mapping.header
    for row in grid.top_rows() if last > 0 and mapping.trust_headings else ():
        if row.line <= last and row.sheet == header.sheet:
            titles.setdefault(row.line, (row.delimiter or ",").join(filter(None, row.names)))
    for line, text in titles.items():
        for topic in _contradicted(text, mapping):
            message = f"This line gives another {topic.replace('_', ' ')} than the file is read with."
            fix = f"Give the file's {topic} in {mapping.origin} or, if the line is wrong, `trust_headings: false`."
            work.find("warning", "unheeded_title", message, fix, line=line, value=text)


def _contradicted(title: str, mapping: MeterMapping) -> Iterator[str]:
    # A figure with its unit, such as the month's total, says nothing of the readings'.
    unit = re.search(_OF_UNIT, title) and not re.search(r"(?i)\d ?[km]?w", title) and unit_in(title)
    is_in_heading = mapping.marks and unit_in(mapping.value_column)
    if unit and mapping.unit not in ("", unit) and not is_in_heading:
        yield "unit"
    # Windows calls Toronto's zone `(UTC-05:00) Eastern Time`.
    zone = re.sub(r"(?i)\((utc|gmt)-05:00\) eastern time", ONTARIO, title)
    if re.search(_OF_ZONE, title) and _other_zone(zone, mapping):
        yield "time_zone"
    times = not mapping.multiplier_column and re.search(_OF_MULTIPLIER, title)
    if times and Decimal(times[1].replace(",", "")) not in (1, mapping.multiplier):
        yield "multiplier"
