"""Green Button: of all the series in a feed, those that give each meter's energy once."""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from capsettle.extracts.cells import Field, insert_cells, table_shape
from capsettle.extracts.declarations import Column
from capsettle.extracts.meters.espi_clock import LENGTHS, mend_clock_changes
from capsettle.extracts.meters.espi_feeds import (
    EST,
    ESTIMATED,
    MISSING,
    Reading,
    Series,
    ends_with,
    series_in,
)
from capsettle.extracts.meters.mapping import MeterMapping
from capsettle.extracts.meters.readings import INJECTED, WITHDRAWN
from capsettle.extracts.notes import Severity, Unreadable, shown
from capsettle.extracts.workspace import Workspace
from capsettle.problems import counted

# The standard's codes. It calls energy delivered to the customer forward, and net is forward less reverse.
_UNITS = {"72": "kwh", "38": "kw"}
_FLOWS = {"": "forward", "0": "forward", "1": "forward", "19": "reverse", "4": "net"}
_NO_ENERGY = {
    "temperature": ("6", "23"),
    "money": ("80",),
    "voltage or current": ("5", "29"),
    "reactive or apparent power or energy": ("61", "63", "71", "73"),
}
_PHASES = {"128": "A", "129": "A", "64": "B", "65": "B", "32": "C", "33": "C"}
_PHASES |= {"512": "S1", "528": "S1", "256": "S2", "272": "S2"}
_PHASES |= {"132": "AB", "66": "BC", "40": "CA"}
_WHOLE_SETS = ({"A", "B", "C"}, {"AB", "BC", "CA"}, {"S1", "S2"})
_RATES = ("tou", "cpp", "consumptionTier")
_DAY_OR_MORE = 10_000  # seconds, since a day may be cut short

_COLUMNS = (
    Column("meter", "text"),
    Column("direction", "integer"),
    Column("start", "timestamp"),
    Column("minutes", "integer"),
    Column("value", "reading", optional=True),
    Column("unit", "text"),
    Column("quality", "text", optional=True),
)


class _View(NamedTuple):
    """One way to give all of a flow. Its parts, by phase or by rate, add up to it."""

    is_power: bool
    by_phase: bool
    by_rates: tuple[bool, ...]


_Parts = defaultdict[tuple[str, ...], list[Reading]]
_Flow = defaultdict[_View, _Parts]
_Chosen = list[tuple[Reading, bool]]  # with whether it is a power


def green_button_readings(work: Workspace, path: Path, mapping: MeterMapping) -> str | None:
    """A relation of readings, or None if there are none or some were refused."""
    mapping.one_of("meter", "meter_in_file_name", "meter_names")
    points = _usable(work, series_in(path))
    names = _names(work, list(points), mapping)
    rows = [
        (
            each.line,
            names[point],
            direction,
            f"{datetime.fromtimestamp(each.start, EST):%Y-%m-%d %H:%M:%S}",
            0 if each.seconds % 60 else each.seconds // 60,
            None if each.quality == MISSING else f"{each.value:f}",
            "kw" if is_power else "kwh",
            "estimated" if each.quality == ESTIMATED else None,
        )
        for point, flows in points.items()
        for direction, chosen in _channels(work, flows, mapping).items()
        for each, is_power in chosen
    ]
    cells = work.table_of(
        "cells", {"line": "integer"} | {f"c{n}": "varchar" for n in range(len(_COLUMNS))}, rows
    )
    typed = work.table("typed", table_shape(_COLUMNS))
    count = insert_cells(
        work, typed, cells, [Field(column, f"c{n}") for n, column in enumerate(_COLUMNS)], ","
    )
    relation = (
        f"(select source_line as line, * exclude (source_file, source_line), 1 as multiplier from {typed})"
    )
    return relation if count == len(rows) > 0 else None


def _usable(work: Workspace, feed: list[Series]) -> dict[str, dict[str, _Flow]]:
    """Each usage point's flows of electric energy by interval. Says why any other series is left out."""
    points: dict[str, dict[str, _Flow]] = {}
    left_out = []
    for series in feed:
        codes = series.codes
        if reason := _reason_to_leave_out(codes):
            left_out.append((series, *reason))
            continue
        is_power = _UNITS[codes["uom"]] == "kw"
        readings = mend_clock_changes(work, list(series.readings()), is_power)
        if intervals := [each for each in readings if each.seconds < _DAY_OR_MORE]:
            part = (_PHASES.get(codes["phase"], ""), *(codes[name].lstrip("0") for name in _RATES))
            flow = points.setdefault(series.point, {}).setdefault(
                _FLOWS[codes["flowDirection"]], defaultdict(lambda: defaultdict(list))
            )
            flow[_View(is_power, bool(part[0]), tuple(map(bool, part[1:])))][part] += intervals
        if len(intervals) < len(readings):
            left_out.append((series, "has readings of three hours or more, such as a day's", True))
    # A download's archive also holds feeds of the customer's details, or of gas.
    if not points and (".zip/" not in work.file.lower() or any(is_energy for *_, is_energy in left_out)):
        reasons = "".join(dict.fromkeys(f" A series {reason}." for _, reason, _ in left_out[:5]))
        message = f"This holds no Green Button readings of electric energy by interval.{reasons}"
        raise Unreadable("no_readings", message, "Download the electricity usage, by the hour or finer.")
    if not points:
        work.find("info", "unread_series", "This holds no readings of electricity.")
    for series, why, is_energy in left_out:
        flows, flow_name = points.get(series.point, {}), _FLOWS.get(series.codes["flowDirection"])
        is_lost = is_energy and not (flows.keys() & {"net", "reverse"} if flow_name == "reverse" else flows)
        severity: Severity = "warning" if is_lost else "info"
        fix = "Download this usage point's energy by the hour or finer." if is_lost else None
        work.find(severity, "unread_series", f"A series that {why} was not read.", fix, line=series.line)
    return points


def _reason_to_leave_out(codes: defaultdict[str, str]) -> tuple[str, bool] | None:
    """With whether it may be electric energy."""
    unit, commodity = codes["uom"], codes["commodity"].lstrip("0")
    if measure := next((name for name, units in _NO_ENERGY.items() if unit in units), None):
        return f"is of {measure}", False
    if commodity not in ("1", "2", "26") and (commodity or codes["service"].lstrip("0")):
        return "is of gas, water or something else than electricity", False
    if unit not in _UNITS:
        return f"is not in Wh or W (its uom is {shown(unit) or 'blank'})", unit in ("", "31")
    if codes["dataQualifier"] in ("8", "9") or (unit == "38" and codes["dataQualifier"] != "2"):
        return "is of peaks, or of a demand that is not the mean one", False
    if unit == "72" and codes["accumulationBehaviour"] not in ("", "0", "4"):
        return "is of a register's totals, not of each interval's energy", True
    if codes["flowDirection"] not in _FLOWS:
        return (
            f"flows neither forward, in reverse nor net (its code is {shown(codes['flowDirection'])})",
            True,
        )
    return None


def _names(work: Workspace, points: list[str], mapping: MeterMapping) -> dict[str, str]:
    """The meter, or the key of `meter_names`, for each usage point. A key is the end of one address alone."""
    if (meter := mapping.fixed_meter(work.file)) and len(points) < 2:
        return dict.fromkeys(points, meter)
    named = {
        key: [each for each in points if ends_with(each, key.strip("/"))] for key, _ in mapping.meter_names
    }
    names = {found[0]: key for key, found in named.items() if len(found) == 1}
    names |= {key: key for key in named if key in points}
    if len(names) < len(points):
        ends = [re.sub(".*/", "", point) for point in points]
        keys = ", ".join(f'"{key}": NAME' for key in (ends if len(set(ends)) == len(ends) else points)[:10])
        fix = f"Write `meter_names: {{{keys}}}`{', and no other name,' if meter else ''}"
        raise mapping.lacks("Each usage point needs its own name.", fix)
    if idle := [key for key in named if key not in names.values()]:
        message = f"meter_names has {shown(', '.join(idle))}, which names no usage point that was read here."
        work.find("info", "unused_setting", message)
    return names


def _channels(work: Workspace, flows: dict[str, _Flow], mapping: MeterMapping) -> dict[int, _Chosen]:
    whole = {name: _whole_readings(work, flow) for name, flow in flows.items()}
    # Two channels are netted reading by reading, so a length that both have comes first.
    lengths = [{each.seconds for each, _ in whole[name]} for name in whole if name != "net"]
    chosen = {name: _finest(readings, lengths) for name, readings in whole.items()}
    forward, reverse, net = (chosen.get(name, []) for name in ("forward", "reverse", "net"))
    injects = any(each.value for each, _ in reverse)
    if not mapping.net and (injects or any(each.value < 0 and each.quality for each, _ in forward + net)):
        raise mapping.lacks(
            "The feed has injected energy, and does not say whether the meter is a load's or a supplier's.",
            "Set `net: withdrawal` for a load, or `net: injection` for a supplier,",
        )
    if net:
        taken = {slot for each, _ in net if each.quality for slot in _slots(each)}
        forward, reverse = (
            [pair for pair in flow if taken.isdisjoint(_slots(pair[0]))] for flow in (forward, reverse)
        )
        rest = list(_netted(work, forward, reverse, has_both={"forward", "reverse"} <= chosen.keys()))
        channels = {WITHDRAWN: [pair for pair in net if pair[0].quality or not rest] + rest}
    else:
        channels = {WITHDRAWN: forward, INJECTED: reverse} if injects else {WITHDRAWN: forward or reverse}
    given = sum(len(part) for flow in flows.values() for parts in flow.values() for part in parts.values())
    if (used := sum(map(len, channels.values()))) < given:
        message = (
            f"Series overlap, so {counted(given, 'reading')} gave {used:,}. The net comes before its two flows, "
            "the finest before the others, and a total before the sum of its phases or rates."
        )
        work.find("info", "overlapping_series", message, line=min(forward + reverse + net)[0].line)
    return channels


def _whole_readings(work: Workspace, flow: _Flow) -> _Chosen:
    """Each view's readings with their parts added, totals first."""
    whole: _Chosen = []
    for view, parts in sorted(flow.items()):
        phases, line = {part[0] for part in parts}, min(part[0].line for part in parts.values())
        if view.by_phase and phases not in _WHOLE_SETS:
            if not all(other.by_phase for other in flow):
                continue
            message = f"The readings are of phase {' and '.join(sorted(phases))} alone, with no total."
            fix = "If the meter has other phases, download them all, or their total."
            if len(phases) > 1:
                raise Unreadable("missing_phase", message, fix, line)
            work.find("warning", "unread_series", message, fix, line=line)
        times: defaultdict[tuple[int, int], dict[tuple[str, ...], Reading]] = defaultdict(dict)
        for part, readings in parts.items():
            for each in sorted(readings, key=lambda each: -each.quality):
                first = times[each.start, each.seconds].setdefault(part, each)
                if first.value != each.value and first.quality == each.quality != MISSING:
                    message = f"Line {first.line} gives another reading for the same interval."
                    raise Unreadable(
                        "conflicting_rows", message, "Keep one, or download it again.", each.line
                    )
        for found in times.values():
            # Outside its own hours, a rate's series may have a blank.
            added = {part: each for part, each in found.items() if each.quality} or found
            is_whole = {part[0] for part in added} == phases
            quality = min(each.quality for each in added.values()) if is_whole else MISSING
            value = sum((each.value for each in added.values()), Decimal())
            whole.append((min(added.values())._replace(value=value, quality=quality), view.is_power))
    return whole


def _finest(readings: _Chosen, lengths: list[set[int]]) -> _Chosen:
    """A longer reading stands only where the shorter have a gap, or are estimates of what it measured."""
    slots: dict[int, tuple[Reading, bool]] = {}
    odd = []
    for pair in sorted(
        readings, key=lambda pair: (any(pair[0].seconds not in each for each in lengths), pair[0].seconds)
    ):
        one = pair[0]
        held = [slots[slot][0] for slot in _slots(one) if slot in slots]
        if one.seconds not in LENGTHS or one.start % one.seconds:
            odd.append(pair)
        elif not held or (
            one.quality > (min(each.quality for each in held) if len(held) * 300 == one.seconds else MISSING)
            and all(each.seconds <= one.seconds for each in held)
        ):
            slots.update(dict.fromkeys(_slots(one), pair))
    # Those that nothing stands in for go on, to be refused.
    odd = [pair for pair in odd if pair[0].seconds <= 0 or any(slot not in slots for slot in _slots(pair[0]))]
    return [*dict.fromkeys(slots.values()), *odd]


def _netted(
    work: Workspace, forward: _Chosen, reverse: _Chosen, has_both: bool
) -> Iterator[tuple[Reading, bool]]:
    sides = defaultdict(list)
    for one, is_power in [
        *forward,
        *((one._replace(value=-abs(one.value)), is_power) for one, is_power in reverse),
    ]:
        sides[one.start, one.seconds, is_power].append(one)
    for (*_, is_power), both in sides.items():
        total = sum((each.value for each in both), Decimal())
        yield both[0]._replace(value=total, quality=min(each.quality for each in both)), is_power
    if has_both and (alone := [both[0].line for both in sides.values() if len(both) == 1]):
        message = (
            f"One of the two channels has no reading in {counted(len(alone), 'interval')}, and counts as 0."
        )
        work.find(
            "warning", "missing_channel", message, "Download it again, if they were not 0.", line=min(alone)
        )


def _slots(reading: Reading) -> range:
    return range(reading.start // 300 * 300, reading.start + reading.seconds, 300)
