"""A Green Button feed (ESPI) taken apart: its usage points, their series, and blocks of readings."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta, timezone
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from capsettle.extracts.notes import Unreadable, shown
from capsettle.extracts.xml_files import elements

EST = timezone(timedelta(hours=-5))
MISSING, ESTIMATED, ACTUAL = range(3)

_RESOURCES = ("UsagePoint", "MeterReading", "ReadingType", "IntervalBlock")
# Valid, derived, raw, validated, verified and of revenue quality. Any other is edited, estimated or in doubt.
_MEASURED = {"", "0", "11", "14", "17", "18", "19"}


class Reading(NamedTuple):
    line: int
    start: int  # Unix time
    seconds: int
    value: Decimal  # in thousands of the series' unit
    quality: int


@dataclass(eq=False)
class _Entry:
    kind: str = ""
    line: int = 0
    address: str = ""
    codes: defaultdict[str, str] = field(default_factory=lambda: defaultdict(str))
    links: defaultdict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    # Each block's start, with each reading's line, start, duration, value and codes of quality.
    blocks: list[tuple[str, list[tuple[int, str, str, str, tuple[str, ...]]]]] = field(default_factory=list)


@dataclass
class Series:
    point: str  # its usage point's address
    line: int
    codes: defaultdict[str, str]  # its reading type's, and the point's `service`
    entries: list[_Entry] = field(default_factory=list)

    def readings(self) -> Iterator[Reading]:
        power = self.codes["powerOfTenMultiplier"] or "0"
        if not re.fullmatch(r"[-+]?(1[0-2]|[0-9])", power):
            raise _bad("out_of_range", "powerOfTenMultiplier", power, "from -12 to 12", self.line)
        for end, block in (block for entry in self.entries for block in entry.blocks):
            for line, start, duration, value, codes in block:
                duration = duration or self.codes["intervalLength"]
                if not re.fullmatch(r"-?[0-9]{1,10}(\.0*)?", duration):
                    raise _bad("bad_resolution", "duration or intervalLength", duration, "seconds", line)
                if not re.fullmatch(r"([-+]?[0-9]{1,18}(\.[0-9]{1,9})?)?", value):
                    raise _bad("not_a_number", "value", value, "a number", line)
                seconds = int(Decimal(duration))
                seconds += seconds % 60 == 59  # Some feeds count to the interval's last second.
                # One that gives no time follows the one before.
                moment = _unix_time(start or end, line)
                end = str(moment + seconds)
                quality = (
                    ACTUAL if _MEASURED.issuperset(codes or [self.codes["defaultQuality"]]) else ESTIMATED
                )
                amount = Decimal(value or 0).scaleb(int(power) - 3)
                yield Reading(line, moment, seconds, amount, quality if value else MISSING)


def series_in(path: Path) -> list[Series]:
    entries = _entries(path)
    points, kinds = entries["UsagePoint"], entries["ReadingType"]
    found: dict[object, Series] = {}
    for block in entries["IntervalBlock"]:
        owner = _linked(block, entries["MeterReading"])
        kind = kinds[0] if len(kinds) == 1 else _linked(owner or block, kinds)
        point = points[0] if len(points) == 1 else _linked(owner or block, points) or _linked(block, points)
        if kind is None or (point is None and points):
            message = "Nothing links these readings to one unit and one usage point."
            raise Unreadable("unreadable_file", message, "Download the whole feed again.", block.line)
        point = point or _Entry()
        series = Series(point.address, kind.line, kind.codes | {"service": point.codes["service"]})
        found.setdefault((point, owner, kind), series).entries.append(block)
    return list(found.values())


def ends_with(address: str, end: str) -> bool:
    return bool(end) and f"/{address}".endswith(f"/{end}")


def _entries(path: Path) -> dict[str, list[_Entry]]:
    found: defaultdict[str, dict[object, _Entry]] = defaultdict(dict)
    entry, readings, qualities = _Entry(), [], []
    spans: dict[str, dict[str, str]] = {}
    for element in elements(path):
        name, around = element.name, element.parent.name if element.parent else ""
        if name in ("timePeriod", "interval"):
            spans[around] = element.fields
        elif name == "quality" and around == "ReadingQuality":
            qualities.append(element.text)
        elif name == "IntervalReading":
            cells = spans.pop(name, {}) | element.fields
            start, duration, value = (cells.get(key, "") for key in ("start", "duration", "value"))
            readings.append((element.line, start, duration, value, tuple(qualities)))
            qualities.clear()
        elif name == "ServiceCategory":
            entry.codes["service"] = element.fields.get("kind", "")
        elif name in _RESOURCES:
            entry.kind, entry.line = name, element.line
            entry.codes.update(element.fields if name == "ReadingType" else {})
            entry.blocks.append((spans.pop(name, {}).get("start", ""), readings))
            readings = []
        elif name == "link" and around == "entry":
            entry.links[element.attributes.get("rel", "")].append(
                element.attributes.get("href", "").strip("/")
            )
        elif name == "entry":
            entry.address = "".join(entry.links["self"][:1]) or element.fields.get("id", "")
            # An entry that is repeated is still one.
            codes = frozenset(entry.codes.items() if entry.kind == "ReadingType" else ())
            key = (entry.address, codes) if entry.address and entry.kind != "IntervalBlock" else entry
            if (first := found[entry.kind].setdefault(key, entry)) is not entry:
                first.links["related"] += entry.links["related"]
            entry = _Entry()
    return {kind: list(found[kind].values()) for kind in _RESOURCES}


def _linked(entry: _Entry, others: list[_Entry]) -> _Entry | None:
    """The one other that the surest kind of link leads to. Feeds mix whole addresses with their ends."""
    ways: tuple[Callable[[str, str], bool], ...] = (
        lambda one, other: one == other != "",
        lambda one, other: ends_with(one, other) or ends_with(other, one),
    )
    above = [entry.address[: slash.start()] for slash in re.finditer("/", entry.address)]
    for is_same in ways:
        for mine, rel in (
            (above, "self"),
            (entry.links["related"] + entry.links["up"], "self"),
            (entry.links["self"] + entry.links["up"], "related"),
        ):
            linked = [each for each in others if any(is_same(a, b) for a in mine for b in each.links[rel])]
            if len(linked) == 1:
                return linked[0]
    return None


def _unix_time(text: str, line: int) -> int:
    if match := re.fullmatch(r"([0-9]{1,10})(000)?(\.0*)?", text):
        return int(match[1])
    with suppress(ValueError):
        moment = datetime.fromisoformat(text)
        if 1970 < moment.year < 2200:
            return int(moment.replace(tzinfo=moment.tzinfo or EST).timestamp())
    raise _bad("bad_time", "start", text, "a Unix time", line)


def _bad(code: str, name: str, text: str, wanted: str, line: int) -> Unreadable:
    message = f"The {name} {shown(text)!r} is not {wanted}." if text else f"This reading has no {name}."
    return Unreadable(code, message, "Download the file again, or ask the utility for a table.", line, name)
