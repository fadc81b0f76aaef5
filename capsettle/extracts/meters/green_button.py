"""Green Button XML (ESPI): an Atom feed of usage points, their series, and blocks of readings."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from capsettle.extracts.cells import Field, insert_cells, table_shape
from capsettle.extracts.declarations import Column
from capsettle.extracts.meters.mapping import MeterMapping
from capsettle.extracts.meters.readings import AS_GIVEN, INJECTED, WITHDRAWN
from capsettle.extracts.notes import Unreadable, shown
from capsettle.extracts.workspace import Workspace
from capsettle.extracts.xml_files import elements

# The standard's codes. It calls energy delivered to the customer forward.
_UNITS = {"72": "kwh", "38": "kw"}
_DIRECTIONS = {"1": WITHDRAWN, "19": INJECTED, "4": AS_GIVEN}
_ELECTRICITY = ("", "0", "1", "2")
_PER_INTERVAL = ("", "0", "4")

_RESOURCES = ("UsagePoint", "MeterReading", "ReadingType", "IntervalBlock")
_COLUMNS = (
    Column("meter", "text"),
    Column("direction", "integer"),
    Column("start", "timestamp"),
    Column("duration", "integer"),
    Column("value", "reading", optional=True),
    Column("unit", "text"),
)


@dataclass
class _Entry:
    kind: str = ""
    line: int = 0
    fields: dict[str, str] = field(default_factory=dict)
    links: defaultdict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    readings: list[tuple[int, str, str, str]] = field(default_factory=list)

    @property
    def address(self) -> str:
        return next(iter(self.links["self"]), "")

    def owns(self, other: "_Entry") -> bool:
        theirs = other.links["self"] + other.links["up"]
        is_related = any(_is_same(mine, link) for mine in self.links["related"] for link in theirs)
        return is_related or bool(self.address and other.address.startswith(self.address + "/"))


def green_button_readings(work: Workspace, path: Path, mapping: MeterMapping) -> str | None:
    """A relation of readings, or None if some were refused."""
    mapping.one_of("meter", "meter_in_file_name", "meter_names")
    entries = _entries(path)
    blocks = list(_usable_blocks(work, entries))
    if not blocks:
        message = "This holds no Green Button readings of electric energy by interval."
        raise Unreadable("no_readings", message, "Download the electricity usage, by the hour or finer.")
    points = sorted({point for _, _, point in blocks})
    meter = mapping.fixed_meter(work.file)
    if (len(points) > 1 and meter) or not (meter or set(points) <= dict(mapping.meter_names).keys()):
        names = ", ".join(f'"{shown(point)}": NAME' for point in points[:10])
        raise mapping.lacks("Each usage point needs its own name.", f"Write `meter_names: {{{names}}}`")

    rows = (row for block, kind, point in blocks for row in _rows(block, kind, meter or point))
    cells = work.table_of(
        "cells", {"line": "integer"} | {f"c{n}": "varchar" for n in range(len(_COLUMNS))}, rows
    )
    typed = work.table("typed", table_shape(_COLUMNS))
    refused = work.notes.counts.total()
    insert_cells(work, typed, cells, [Field(column, f"c{n}") for n, column in enumerate(_COLUMNS)], ",")
    if work.notes.counts.total() > refused:
        return None
    # A net series already holds the two directions.
    return f"""(
        select source_line as line, meter, direction, start, value, unit, 1 as multiplier,
            case when duration % 60 = 0 then duration // 60 else 0 end as minutes
        from {typed}
        qualify direction = {AS_GIVEN} or not bool_or(direction = {AS_GIVEN}) over (partition by meter, start)
    )"""


def _rows(block: _Entry, kind: _Entry, meter: str) -> Iterator[tuple[object, ...]]:
    direction, unit = _DIRECTIONS[kind.fields.get("flowDirection") or "1"], _UNITS[kind.fields["uom"]]
    for line, start, duration, value in block.readings:
        seconds = duration or kind.fields.get("intervalLength")
        yield line, meter, direction, start, seconds, _in_thousands(value, kind), unit


def _entries(path: Path) -> dict[str, list[_Entry]]:
    entries: dict[str, list[_Entry]] = {kind: [] for kind in _RESOURCES}
    entry, period = _Entry(), {}
    for element in elements(path):
        if element.name == "timePeriod":
            period = element.fields
        elif element.name == "IntervalReading":
            start, duration = period.get("start", ""), period.get("duration", "")
            entry.readings.append((element.line, start, duration, element.fields.get("value", "")))
            period = {}
        elif element.name in _RESOURCES:
            entry.kind, entry.line, entry.fields = element.name, element.line, element.fields
        elif element.name == "link" and element.parent and element.parent.name == "entry":
            entry.links[element.attributes.get("rel", "")].append(
                element.attributes.get("href", "").rstrip("/")
            )
        elif element.name == "entry":
            entries.get(entry.kind, []).append(entry)
            entry = _Entry()
    return entries


def _usable_blocks(work: Workspace, entries: dict[str, list[_Entry]]) -> Iterator[tuple[_Entry, _Entry, str]]:
    """Each block of electric energy by interval, with its reading type and its usage point's name."""
    for block in entries["IntervalBlock"]:
        series = next((entry for entry in entries["MeterReading"] if entry.owns(block)), block)
        kind = _only(
            [entry for entry in entries["ReadingType"] if series.owns(entry)], entries["ReadingType"]
        )
        point = _only([entry for entry in entries["UsagePoint"] if entry.owns(series)], entries["UsagePoint"])
        if kind is None or (point is None and entries["UsagePoint"]):
            message = "Nothing links these readings to one unit and one usage point."
            raise Unreadable("unreadable_file", message, "Download the whole feed again.", block.line)
        if reason := _reason_to_pass_over(kind, block):
            work.find("warning", "unread_series", f"A series was not read: {reason}.", line=kind.line)
        elif block.readings:
            yield block, kind, point.address.rpartition("/")[2] if point else ""


def _only(linked: list[_Entry], every: list[_Entry]) -> _Entry | None:
    candidates = linked or every
    return candidates[0] if len(candidates) == 1 else None


def _reason_to_pass_over(kind: _Entry, block: _Entry) -> str | None:
    code = defaultdict(str, kind.fields)
    if code["uom"] not in _UNITS or code["commodity"] not in _ELECTRICITY:
        return "it is not electricity in Wh or W"
    if code["uom"] == "38" and code["dataQualifier"] != "2":
        return "it is a power, but not the mean one"
    if code["uom"] == "72" and code["accumulationBehaviour"] not in _PER_INTERVAL:
        return "it is a register's running total"
    if (code["flowDirection"] or "1") not in _DIRECTIONS:
        return "its flow is not forward, reverse or net"
    if block.readings and all(re.fullmatch(r"\d{5,}", duration) for _, _, duration, _ in block.readings):
        return "it is by the day or longer"
    return None


def _is_same(one: str, other: str) -> bool:
    """Feeds mix whole addresses with their relative ends."""
    return bool(one and other) and (f"/{one}".endswith(f"/{other}") or f"/{other}".endswith(f"/{one}"))


def _in_thousands(value: str, kind: _Entry) -> str:
    power = kind.fields.get("powerOfTenMultiplier") or "0"
    if not re.fullmatch(r"[-+]?(1[0-2]|[0-9])", power):
        message = f"The power of ten {shown(power)} is not from -12 to 12."
        raise Unreadable(
            "out_of_range", message, "Download the file again.", kind.line, "powerOfTenMultiplier"
        )
    if not re.fullmatch(r"-?[0-9]{1,18}(\.[0-9]{1,9})?", value):
        return value and f"{value} (in the XML)"  # refused as no number, never read without its multiplier
    return f"{Decimal(value).scaleb(int(power) - 3):f}"
