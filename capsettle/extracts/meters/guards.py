"""Every column that a meter file has beyond those that are read: harmless, or refused until the mapping says."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import suppress
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any, NamedTuple

from capsettle.extracts.cells import Field
from capsettle.extracts.declarations import Column
from capsettle.extracts.grids import Header
from capsettle.extracts.meters.clocks import offset_named, zone_named
from capsettle.extracts.meters.headings import OTHER_UNITS, unit_in, unit_named, words_of
from capsettle.extracts.meters.mapping import MAPPING_FILE, MeterMapping
from capsettle.extracts.meters.quality import USUAL_CODES
from capsettle.extracts.spellings import BOOLEANS, Misspelled, folded, read_number
from capsettle.extracts.workspace import Workspace

_INJECTION = (
    r"\b(inject|export|receiv|rec\b|rcv|generat(ed|ion)|gen\b|produc|solar|pv\b|feed|fed\b|to grid|revers|sold"
    r"|surplus|return|out(flow|put)?\b|suppl(y|ied)\b|discharg)"
)
# Each setting with the words that suggest it, in the order in which they are tried. "" is for what changes no reading.
_ROLES = (
    ("time_zone_column", r"\b(time ?zone|tz|tzid|offset|dst|daylight)\b|^zone$"),
    ("unit_column", r"^units?$|\buom\b|\bunits? (of )?measure|\b(usage|reading|value|energy) units?$"),
    ("multiplier_column", r"multiplier|\b(mult|constant|scal(e|ar|ing)|[cp]t ratio|power of ten)\b"),
    (
        "quality_column",
        r"quality|status|estimat|missing|\b(flags?|vee|valid\w*|actual|anomal\w+|read(ing)? type)\b",
    ),
    ("minutes_column", r"duration|resolution|^(interval )?(length|minutes|seconds)\b"),
    ("channel_column", r"\b(channel|direction|flow)\b"),
    (
        "",
        r"[$%#]|\b(cost|price|amount|charges?|rate|tariff|bill\w*|temp\w*|weather|humidity|wind|volt\w*|amp\w*|current"
        r"|frequency|factor|reactive|apparent|co 2|emissions?|date\w*|time\w*|dttm|day|month|year|week\w*|hour|period"
        r"|start|end|id|no|number|name|row|index|register|cumulative|meter read\w*"
        r"|address|city|postal|latitude|longitude)\b"
        r"|^(meter|account|site|premises?|customer|location|interval)$",
    ),
    ("injected_column", _INJECTION),
    (
        "value_columns",
        r"\b([km]?wh?|usage|consum\w+|energy|load|demand|peak|tier|overnight|del\w*|import\w*|withdraw\w*)\b",
    ),
)
TELLING_HEADINGS = {setting: pattern for setting, pattern in _ROLES if setting}
_UNKNOWN = "?"
_SETTLED_WORDS = ("active", "final", "normal", "raw", "complete", "verified", "approved", "billed", "metered")


class Telling(NamedTuple):
    setting: str
    cell: str
    heading: str


class _Value(NamedTuple):
    text: str
    line: int
    days: list[date]


def telling_columns(header: Header, used: Iterable[str | None]) -> list[Telling]:
    """The columns, beyond those `used`, whose headings suggest a setting."""
    known = {folded(name) for name in used if name}
    return [
        Telling(setting, f"c{index}", heading)
        for index, heading in enumerate(header.names)
        if folded(heading) not in known and (setting := role_of(heading)) not in ("", _UNKNOWN)
    ]


def role_of(heading: str) -> str:
    words, unit = words_of(heading), unit_in(heading)
    if unit in OTHER_UNITS:
        return ""
    for setting, pattern in _ROLES:
        # `Billed kWh` and `Estimated kWh` hold energy.
        is_energy = unit and setting in ("", "quality_column", "channel_column")
        if re.search(pattern, words) and not (
            is_energy and not re.search(r"\$|cost|price|rate|regist|cumul|read\b", words)
        ):
            return setting
    return _UNKNOWN


def other_columns(header: Header, mapping: MeterMapping, used: Collection[str]) -> list[Field]:
    """Those, beyond the cells `used`, that must be judged by their values."""
    ignored = set(map(folded, mapping.ignore_columns))
    return [
        Field(Column(f"other_{index}", "any", optional=True), f"c{index}", name or f"column {index + 1}")
        for index, name in enumerate(header.names)
        if f"c{index}" not in used and folded(name or f"column {index + 1}") not in ignored and role_of(name)
    ]


def account_for(work: Workspace, rows: str, others: Sequence[Field], mapping: MeterMapping) -> None:
    """`rows` has those columns, and each reading's `day` and `value`."""
    for field in others:
        name, setting = field.column.name, role_of(field.label)
        same = (
            f"try_cast({name} as decimal(18, 8)) = value"
            if setting in ("value_columns", _UNKNOWN)
            else "false"
        )
        month = "date_trunc('month', day)" if setting == "time_zone_column" else "null"
        values = [
            _Value(*row)
            for row in work.rows(
                f"select trim({name}), min(line), [min(day), max(day)]::date[] from {rows} "
                f"where trim({name}) <> '' and ({same}) is not true group by 1, {month}::date order by 2 limit 500"
            )
        ]
        if setting == _UNKNOWN:
            setting = _role_by_values([each.text for each in values])
        matters = _matters(setting, field.label, values, mapping)
        if not (found := next(filter(matters, values), None)):
            continue
        place: dict[str, Any] = {"line": found.line, "column": field.label, "value": found.text}
        entry = f"In the file's entry in {MAPPING_FILE}"
        if setting != _UNKNOWN:
            message = "This column seems to change what the readings mean, and nothing says how."
            # The extract's own columns need no entry, and one that has only these two settings leaves them so.
            how = (
                f"name it as {setting} or"
                if mapping.marks
                else "describe the whole file, or give only files and list it"
            )
            work.refuse("unheeded_column", message, f"{entry}, {how} under ignore_columns.", **place)
        elif mapping.marks:
            message = "Nothing says what this column is, and its values change from row to row."
            fix = f"{entry}, give it its setting or, if it changes no reading, list it under ignore_columns."
            work.find("warning", "unknown_column", message, fix, **place)


def _role_by_values(texts: list[str]) -> str:
    tests: dict[str, Callable[[str], object]] = {
        "quality_column": lambda text: re.search(r"estimat|missing|invalid|no (data|read)", text),
        "unit_column": lambda text: len(text) > 1 and unit_named(text),
        "channel_column": lambda text: re.match(rf"{_INJECTION}", text) and len(text) < 30,
    }
    words = [text.lower() for text in texts]
    for setting, test in tests.items():
        if any(map(test, words)):
            return setting
    is_zone = words and all(re.fullmatch(r"utc|gmt|e[sd]t|[-+]\d\d:\d\d", word) for word in words)
    return "time_zone_column" if is_zone else _UNKNOWN


def _matters(
    setting: str, heading: str, values: list[_Value], mapping: MeterMapping
) -> Callable[[_Value], object]:
    """The test of whether a value of the column would change a reading."""
    words, first = words_of(heading), values[0].text if values else ""
    mapped = words_of(mapping.value_column)
    # Parts of a total are no further usage, nor is the same quantity as a power or as an energy.
    is_whole = re.search(r"\b(total|net)\b", mapped)
    unit = unit_in(heading) or ("kw" if "demand" in words and "demand" not in mapped else mapping.unit)
    is_other_kind = mapping.unit and unit.endswith("h") != mapping.unit.endswith("h")
    lengths = (mapping.minutes, mapping.minutes * 60, Decimal(mapping.minutes) / 60, None)
    tests: dict[str, Callable[[_Value], object]] = {
        "time_zone_column": lambda value: _is_another_zone(value, words, mapping),
        "unit_column": lambda value: (
            unit_named(value.text) != mapping.unit
            and (unit_named(value.text) or not re.search(r"\d", value.text))
        ),
        "multiplier_column": lambda value: (
            _number(value.text) not in (None, "ten" not in words, mapping.multiplier)
        ),
        "quality_column": lambda value: not _is_actual(value.text.lower(), words),
        "minutes_column": lambda value: mapping.minutes and _number(value.text) not in lengths,
        "channel_column": lambda value: value.text.lower() != first.lower(),
        "injected_column": lambda value: "net" not in mapped.split() and _number(value.text),
        "value_columns": lambda value: (
            not (is_whole or is_other_kind or mapping.time_columns) and _number(value.text)
        ),
        _UNKNOWN: lambda value: value.text != first and (_number(value.text) or len(value.text) < 3),
    }
    return tests[setting]


def _is_actual(text: str, heading: str) -> bool:
    if text in BOOLEANS:
        return BOOLEANS[text] == bool(re.search(r"valid|actual", heading))
    is_remark = not re.search(TELLING_HEADINGS["quality_column"], heading) and len(text) > 1
    is_harmless = is_remark and _role_by_values([text]) != "quality_column"
    return is_harmless or USUAL_CODES.get(text) == "actual" or text in _SETTLED_WORDS or "actual" in text


def _is_another_zone(value: _Value, heading: str, mapping: MeterMapping) -> bool:
    """Times that give their own offset have no `time_zone` here."""
    zone, text = zone_named(mapping.time_zone), value.text.lower()
    if zone is None:
        return False
    if re.search("dst|daylight", heading) and text in BOOLEANS:
        return BOOLEANS[text] and "/" not in mapping.time_zone
    local = "america/toronto" if re.fullmatch(r"e(astern|p?t)( (prevailing )?time)?|local", text) else text
    moments = [datetime.combine(day, at) for day in value.days for at in (time.min, time.max)]
    if said := zone_named(local):
        pairs = [said.utcoffset(moment) == zone.utcoffset(moment) for moment in moments]
        return not (all(pairs) if "/" in local else any(pairs))
    is_near = heading != "zone" or offset_named(text) is not None  # `Zone` may be the IESO's.
    return is_near and offset_named(text) not in [zone.utcoffset(moment) for moment in moments]


def _number(text: str) -> Decimal | None:
    for mark in ".,":
        with suppress(Misspelled):
            return read_number(text, mark)
    return None
