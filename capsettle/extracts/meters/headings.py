"""What a heading of a meter file says of its column."""

import re

from capsettle.extracts.meters.mapping import UNITS
from capsettle.extracts.spellings import Misspelled, folded, time_of_day

# Of series that are no energy.
OTHER_UNITS = (
    "kvarh",
    "varh",
    "mvarh",
    "kvar",
    "var",
    "mvar",
    "kvah",
    "vah",
    "kva",
    "va",
    "mva",
    "v",
    "kv",
    "a",
    "pf",
)
_ZONE_WORD = r"\b(utc|gmt|[ecmp][sd]t|ept)\b"
_ABOUT_VALUES = (
    r"\(.*?\)|\[.*?\]|\b([km]?wh?|usage|consumption|energy|demand|load|value|reading|interval|est|at)\b"
)
_HOUR_WORD = r"^(hour (ending|beginning|starting)|he|hb|hr|hour|h)\b ?"


def words_of(heading: str) -> str:
    """In lower case, with one space between words and numbers."""
    # The capital in kWh starts no word.
    heading = re.sub(r"k(W[hH]?|VA[Rr]?[hH]?|V)", lambda unit: f" {unit[0].lower()} ", heading)
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)", " ", heading)
    return " ".join(re.sub(r"[^\w:$%#]|_", " ", spaced).lower().split())


def unit_named(text: str) -> str | None:
    unit = folded(text).removesuffix("s")
    for word, letter in (("kilo", "k"), ("mega", "m"), ("watt", "w"), ("hour", "h"), ("hr", "h")):
        unit = unit.replace(word, letter)
    return unit if unit in (*UNITS, *OTHER_UNITS) else None


def unit_in(heading: str) -> str | None:
    """The unit that a heading such as `Usage (kWh)` names."""
    words = words_of(heading).split()
    units = {
        unit
        for word in words
        if len(word) > 1 and (unit := unit_named(word)) and (len(unit) > 1 or "watt" in word)
    }
    if "reactive" in words and not units:
        return "kvarh"
    if len(units) == 1 and re.search(r"(watts?|\b[km]w) (h|hr|hour)s?$", " ".join(words)):
        return f"{units.pop()}h"
    return units.pop() if len(units) == 1 else None


def mark_in(heading: str) -> str | None:
    """Whether a heading such as `Interval End` names the start or the end."""
    patterns = {"start": r"\b(start|begin|hb\b)", "end": r"\b(end|ending|he)\b"}
    marks = [mark for mark, pattern in patterns.items() if re.search(pattern, words_of(heading))]
    return marks[0] if len(marks) == 1 else None


def zone_in(heading: str) -> str | None:
    if place := re.search(r"\b(America|Canada|US)/\w+", heading):
        return place[0]
    words = re.sub(r"\beastern (s|d)\w+ time", r"e\1t", words_of(heading))
    zones = re.findall(_ZONE_WORD, words) or re.findall(r"\blocal\b", words)
    offset = re.search(r"(?i)(?:utc|gmt) ?([-+])(\d\d?)(?::?(\d\d))?", heading)
    if offset:
        return f"{offset[1]}{int(offset[2]):02}:{offset[3] or '00'}"
    if set(zones) in ({"est", "edt"}, {"ept"}):
        return "America/Toronto"
    return zones[0] if len(zones) == 1 else None


def heading_hour(heading: str) -> str | None:
    """The hour's number in `HE24 (kWh)`."""
    match = re.fullmatch(r"(\d\d?)( 0)?", re.sub(_HOUR_WORD, "", words_of(_bare(heading))), re.A)
    return match[1] if match else None


def heading_time(heading: str) -> tuple[int, bool] | None:
    """The minute of the day in `1 am kWh Usage`, and whether it is the start of a range such as `1:00-2:00`."""
    text = re.sub(_HOUR_WORD, "", re.sub(r"^\d{4}-\d\d-\d\d[ t]", "", _bare(heading)))
    first, *rest = re.split(r" ?(?:-|–|\bto\b) ?", text)
    if rest and re.search("[ap]", rest[0]) and not re.search("[ap]", first):
        return None
    try:
        if rest and re.fullmatch(r"\d\d?", first) and re.fullmatch(r"\d\d?", rest[0]):
            first += ":00"
        minute = int(time_of_day(first).total_seconds()) // 60
        # A range may start a minute past the end of the one before.
        return (minute - (bool(rest) and minute % 5 == 1), bool(rest)) if first != "0" else None
    except Misspelled:
        return None


def is_time_heading(heading: str) -> bool:
    return bool(heading_hour(heading) or heading_time(heading))


def _bare(heading: str) -> str:
    return " ".join(re.sub(_ABOUT_VALUES, " ", heading.lower().replace("_", " ")).split()).strip(" -*")
