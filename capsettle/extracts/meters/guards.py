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
from capsettle.extracts.meters.headings import OTHER_UNITS, mark_in, unit_in, unit_named, words_of, zone_in
from capsettle.extracts.meters.mapping import MAPPING_FILE, MeterMapping
from capsettle.extracts.meters.quality import USUAL_CODES
from capsettle.extracts.spellings import BOOLEANS, Misspelled, folded, read_number
from capsettle.extracts.workspace import Workspace

_INJECTION = (
    r"\b(inject|export|receiv|rec\b|rcv|generat(ed|ion)|gen\b|produc|solar|pv\b|feed|fed\b|to grid|revers|sold"
    r"|surplus|return|out(flow|put)?\b|suppl(y|ied)\b|discharg)"
)
# No value under such a heading changes a reading.
_NO_ENERGY = (
    r"[$%]|\b(cost|price|hoep|lmp|charges?|temp\w*|weather|humidity|volt\w*|amps?|amperes|frequency|power factor"
    r"|reactive|apparent|carbon|co 2|emissions?|adjustment|dates?)\b"
)
_HARMLESS, _UNKNOWN, _OTHER_END = "", "?", "end"
_OF_AN_END = (
    r"((interval|read(ing)?|usage|start|begin|end(ing)?|date|time|datetime|timestamp|local|utc|est)( |$))+"
)
# Each setting with the words that suggest it, in the order in which they are tried.
_ROLES = (
    ("time_zone_column", r"\b(time ?zone|tz|tzid|offset|dst|daylight)\b|^zone$"),
    ("unit_column", r"^units?$|\buom\b|\bunits? (of )?measure|\b(usage|reading|value|energy) units?$"),
    (
        "multiplier_column",
        r"multiplier|\b(mult|constant|scal(e|ar|ing)|[cp]t ratio|power of ten|meter factor)\b",
    ),
    ("meter_column", r"^(meter|account|(usage|delivery|service) point)( (id|number|no|name|#))?$"),
    ("channel_column", r"^channel (name|description|id)$"),
    (
        _HARMLESS,
        r"\b(account|meter|service|bill\w*|holiday|peak|weekend) (status|flag)|\bzone$|^delivery (hour|day)"
        r"|\b(max\w*|(?<!\d )min|minimum|baseline|forecast|previous|last year|name|description|id)\b",
    ),
    ("quality_column", r"quality|\b(status|flags?|read(ing)? type)$"),
    ("injected_column", _INJECTION),
    (_HARMLESS, r"\b(regist\w+|cumulative|meter read\w*)\b"),
    (
        "value_columns",
        r"\b([km]?wh?|usage|consum\w+|energy|load|demand|peak|tier \d|overnight|del\w*|import\w*|withdraw\w*)\b",
    ),
    (
        "quality_column",
        r"status|estimat|missing|\b(flags?|vee|valid\w*|actual|anomal\w+|read(ing)? type)\b",
    ),
    ("minutes_column", r"duration|resolution|^(interval )?(length|minutes|seconds)\b"),
    ("channel_column", r"\b(channel|direction|flow)\b"),
    (
        _HARMLESS,
        r"#|\b(amount|rate|tariff|tier|bill\w*|wind|current|factor|date\w*|time\w*|dttm|day|month|year|week\w*|hour|period"
        r"|start|end|no|number|row|index|account|contract|site|premises?|customer|resource|location|interval"
        r"|address|zone|tou|city|postal|latitude|longitude)\b",
    ),
)
# Only for programs that were written against a release.
TELLING_HEADINGS = {
    setting: "|".join(pattern for role, pattern in _ROLES if role == setting)
    for setting, _ in _ROLES
    if setting
}
_DOUBTED = r"estimat|missing|invalid|interpolat|substitut|no (data|read)|not actual"
_DIRECTION = r"([km]?wh? )?(rec(eived)?|export(ed)?|reverse|inject(ed|ion))( [km]?wh?)?"
_OF_ALL = r"(?=.*\b(total|net)\b)(?!.*\b(\d+(?! ?(\d|min))|(on|mid|off) peak)\b)"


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
        if folded(heading) not in known
        and (setting := role_of(heading)) not in (_HARMLESS, _UNKNOWN, "meter_column")
    ]


def _is_no_energy(heading: str) -> bool:
    unit, words = unit_in(heading), words_of(heading)
    return unit in OTHER_UNITS or bool(re.search(r"\$|cost|price" if unit else _NO_ENERGY, words))


def role_of(heading: str) -> str:
    roles = (setting for setting, pattern in _ROLES if re.search(pattern, words_of(heading)))
    return _HARMLESS if _is_no_energy(heading) else next(roles, _UNKNOWN)


def other_columns(header: Header, mapping: MeterMapping, used: Collection[str]) -> list[Field]:
    """Those, beyond the cells `used`, that must be judged by their values."""
    ignored = set(map(folded, mapping.ignore_columns))
    return [
        Field(Column(f"other_{index}", "any", optional=True), f"c{index}", name)
        for index, name in enumerate(header.labels)
        if f"c{index}" not in used
        and folded(name) not in ignored
        and (_is_other_end(name, mapping) or not _is_no_energy(name))
    ]


def _is_other_end(heading: str, mapping: MeterMapping) -> bool:
    """Such as `End Time`, where the mapping reads the start."""
    is_timed = mapping.minutes and (mapping.timestamp_column or mapping.time_column)
    is_of_reading = re.fullmatch(_OF_AN_END, words_of(heading))
    return bool(is_timed and is_of_reading and mark_in(heading) not in (None, mapping.marks))


def account_for(work: Workspace, rows: str, others: Sequence[Field], mapping: MeterMapping) -> None:
    """`rows` has those columns, and each reading's `day` and `value`."""
    for field in others:
        name, setting = field.column.name, role_of(field.label)
        figure = f"try_cast({name} as decimal(18, 8))"
        # Under a harmless heading only words can matter, and under one of usage only what is not the reading again.
        is_idle = "false"
        if _is_other_end(field.label, mapping):
            setting, is_idle = _OTHER_END, _has_mapped_length(field, mapping)
        elif setting == _HARMLESS:
            is_idle = f"ascii({name}) between 48 and 57 or not regexp_matches({name}, '^\\D+$')"
        elif setting in ("value_columns", _UNKNOWN):
            is_idle = f"value in ({figure}, {figure} * 0.001) or {figure} = value * 0.001"
        month = "date_trunc('month', day)" if setting == "time_zone_column" else "null"
        values = [
            _Value(*row)
            for row in work.rows(
                f"""select trim({name}) as text, min(line), [min(day), max(day)]::date[] from {rows}
                where trim({name}) <> '' and ({is_idle}) is not true group by 1, {month}::date
                order by regexp_matches(text, '(?i){_DOUBTED}') desc, 2 limit 500"""
            )
        ]
        if setting in (_HARMLESS, _UNKNOWN, "channel_column"):
            setting = _role_by_values([each.text for each in values]) or setting
        if found := next(filter(_matters(setting, field.label, values, mapping), values), None):
            _report(work, setting, mapping, line=found.line, column=field.label, value=found.text)


def _has_mapped_length(other_end: Field, mapping: MeterMapping) -> str:
    """By a clock of twelve hours, or by its minutes alone where the two ends may be in different zones."""
    hour = f"try_cast(split_part({other_end.column.name}, ':', 1)[-2:] as integer)"
    minute = f"try_cast(split_part({other_end.column.name}, ':', 2)[:2] as integer)"
    said, read = f"(60 * {hour} + {minute})", "coalesce(minute_of_day, 60 * hour(stamp) + minute(stamp))"
    length = f"{said} - {read}" if mapping.marks == "start" else f"{read} - {said}"
    may_slip = (
        "true"
        if zone_in(other_end.label)
        else "stamp_is_absolute or (isodow(day) = 7 and month(day) in (3, 11))"
    )
    # An end may be a minute short, and a date alone may be written with a midnight.
    fits = f"({mapping.minutes} - ({length}) + 7200) % if({may_slip}, 60, 720) <= 1"
    is_date = f"{said} % 720 = 0" if words_of(other_end.label).endswith("date") else "false"
    return f"coalesce({fits} or {is_date}, true)"


def _report(work: Workspace, setting: str, mapping: MeterMapping, **place: Any) -> None:
    use = {
        "value_columns": "If it is more energy, to be added to what is read, list both as value_columns.",
        _UNKNOWN: "Otherwise give it its setting.",
        _OTHER_END: f"This reading does not last {mapping.minutes} minutes: check minutes, or split the file.",
    }.get(setting, f"Otherwise name it as {setting}.")
    # The extract's own columns need no entry, and one that has only these two settings leaves them so.
    if not mapping.marks:
        use = "That entry needs no setting but files. Otherwise describe the whole file there."
    fix = (
        f"If it changes no reading, list it under ignore_columns in the file's entry in {MAPPING_FILE}. {use}"
    )
    if setting not in (_UNKNOWN, "meter_column"):
        message = "This column seems to change what the readings mean, and nothing says how."
        work.refuse("unheeded_column", message, fix, **place)
    elif mapping.marks:
        work.find("warning", "unknown_column", "This column is not read, and its values vary.", fix, **place)


def _role_by_values(texts: list[str]) -> str | None:
    words = {text.lower() for text in texts}
    tests: dict[str, Callable[[str], object]] = {
        "quality_column": lambda word: re.search(_DOUBTED, word) or {"a"} < words <= {"a", "e", "m"},
        "unit_column": lambda word: (len(word) > 2 and unit_named(word)) or word in ("wh", "kw", "mw"),
        "channel_column": lambda word: re.fullmatch(_DIRECTION, word),
        "time_zone_column": lambda word: re.fullmatch(r"utc|gmt|edt|[-+]\d\d:\d\d", word),
    }
    return next((setting for setting, test in tests.items() if any(map(test, words))), None)


def _matters(
    setting: str, heading: str, values: list[_Value], mapping: MeterMapping
) -> Callable[[_Value], object]:
    """The test of whether a value of the column would change a reading."""
    words, first = words_of(heading), values[0].text if values else ""
    mapped = words_of(mapping.value_column)
    # Parts of a total are no further usage, nor is the same quantity as a power or as an energy.
    is_whole = re.match(_OF_ALL, mapped) or (mapping.value_columns and "total" in words)
    unit = unit_in(heading) or ("kw" if "demand" in words and "demand" not in mapped else mapping.unit)
    is_other_kind = mapping.unit and (
        unit.endswith("h") != mapping.unit.endswith("h") or ("peak" in words and "h" not in unit)
    )
    lengths = (mapping.minutes, mapping.minutes * 60, Decimal(mapping.minutes) / 60, None)
    tests: dict[str, Callable[[_Value], object]] = {
        "time_zone_column": lambda value: _is_another_zone(value, words, mapping),
        "unit_column": lambda value: (
            (said := unit_named(value.text) or unit_in(value.text)) != mapping.unit
            and (said or not re.search(r"\d", value.text))
        ),
        "multiplier_column": lambda value: (
            _number(value.text.lower().strip("x")) not in (None, "ten" not in words, mapping.multiplier)
        ),
        "quality_column": lambda value: not _is_actual(value.text.lower(), words),
        "minutes_column": lambda value: mapping.minutes and _length(value.text) not in lengths,
        "channel_column": lambda value: (
            value.text.lower() != first.lower()
            or (role_of(heading) == setting and _is_other_channel(value.text, mapping))
        ),
        "meter_column": lambda value: not mapping.meter_column and value.text != first,
        "injected_column": lambda value: "net" not in mapped.split() and _number(value.text),
        "value_columns": lambda value: (
            not (is_whole or is_other_kind or mapping.time_columns) and _number(value.text)
        ),
        _UNKNOWN: lambda value: (
            value.text in ("M", "E") or (value.text != first and (_number(value.text) or len(value.text) < 3))
        ),
        _HARMLESS: lambda value: False,
        _OTHER_END: lambda value: True,
    }
    return tests[setting]


def _is_other_channel(name: str, mapping: MeterMapping) -> bool:
    injects, is_expected = (re.search(_INJECTION, words_of(each)) for each in (name, mapping.value_column))
    return bool(injects and not is_expected) or unit_in(name) in OTHER_UNITS


def _length(text: str) -> Decimal | None:
    if clock := re.fullmatch(r"(\d\d?):(\d\d)(:00)?", text):
        return Decimal(60 * int(clock[1]) + int(clock[2]))
    return _number(re.sub(r"(?i)^pt| ?(m|min(ute)?s?|s|sec(ond)?s?|h|hours?)$", "", text))


def _is_actual(text: str, heading: str) -> bool:
    if text in BOOLEANS:
        return BOOLEANS[text] == bool(re.search(r"valid|actual", heading))
    is_remark = role_of(heading) != "quality_column" and len(text) > 1
    return not re.search(_DOUBTED, text) and (
        is_remark or USUAL_CODES.get(text) == "actual" or "actual" in text
    )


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
