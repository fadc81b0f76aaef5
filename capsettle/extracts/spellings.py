"""One cell's text, in any spelling that people and spreadsheets use, read as its column's type."""

import calendar
import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Literal

from capsettle.extracts import limits
from capsettle.extracts.declarations import NUMBER_TYPES, Column

EST_OFFSET = timedelta(hours=-5)
# What a workbook gives for such a formula. No path takes it as a value.
UNCALCULATED = "\t#uncalculated\tformula"
NO_READING = {"nan", "na", "n/a", "#n/a", "null", "none", "-", "--"}

_MONTH_NAMES = "january february march april may june july august september october november december"
_MONTHS = {name[:size]: n for n, name in enumerate(_MONTH_NAMES.split(), 1) for size in (3, 4, 9)}
BOOLEANS = {
    **dict.fromkeys(["true", "t", "yes", "y", "1", "1.0"], True),
    **dict.fromkeys(["false", "f", "no", "n", "0", "0.0"], False),
}
_ZONE_HOURS = {"z": 0, "utc": 0, "gmt": 0, "est": -5, "edt": -4}

_TIME = (
    r"(\d{1,2})(?:(?::| ?h ?|(?<=\d\d)(?=\d\d))(\d\d?)(?::(\d\d?)(\.\d+)?)?|(?= ?[ap]))"
    r" ?(?:(?P<half>[ap])\.? ?m\.?)?"
)
_ZONE = r"z|utc|gmt|est|edt|[+-]\d\d(?::?\d\d)?"
_DATE_AND_TIME = re.compile(rf"(?P<date>.+?)(?:t|,? | - )(?P<time>{_TIME}) ?(?P<zone>{_ZONE})?")
_UNIX_TIME = r"\d{9,10}(?:\.0+)?|(?:9|\d\d)\d{8}000"
# A timestamp that says for itself which instant it is.
ABSOLUTE_TIMESTAMP = (
    rf"(?i)\s*(?:{_UNIX_TIME}|.*(?:\d:\d\d|\d ?[ap]\.?m|\d[t ]\d{{4}}|\d{{12}}).*(?:{_ZONE}))\s*"
)
_PERIODS = {
    "timestamp": re.compile(r"(?P<start>.*\d(:\d\d| ?[ap]\.?m).*?)( to | [-–] |/(?=\d{4}-))(?P<end>.+)"),
    "time": re.compile(r"(?P<start>.+?)( to | ?[-–] ?)(?P<end>.+)"),
}
_YEAR_LAST = re.compile(r"(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d)(?!\d)")


class Misspelled(Exception):
    def __init__(self, code: str, message: str, fix: str):
        super().__init__(message)
        self.code, self.message, self.fix = code, message, fix


@dataclass(frozen=True)
class Conventions:
    """What one file settles about its spellings. None where it leaves a thing open."""

    decimal_mark: Literal[".", ","] | None = "."
    day_first: bool | None = None


def folded(name: str) -> str:
    """A header or code word without its case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", name.casefold())


def trimmed(text: str) -> str:
    return text.strip().strip("\ufeff\u200b").strip()


def settle_day_first(texts: Iterable[str]) -> bool | None:
    orders = set()
    for text in texts:
        if match := _YEAR_LAST.match(trimmed(text)):
            first, second = int(match[1]), int(match[3])
            may_lead_with_year = first > 12 and len(match[4]) == 2
            if min(first, second) <= 12 < max(first, second) <= 31 and not may_lead_with_year:
                orders.add(first > 12)
    return orders.pop() if len(orders) == 1 else None


def read_cell(text: str, column: Column, conventions: Conventions) -> tuple[object, bool]:
    """The cell's value, or None if it is blank, and whether it was rounded."""
    if text == UNCALCULATED:
        fix = "Open the workbook in a spreadsheet, recalculate it and save it."
        raise Misspelled("uncalculated_formula", "This formula was never calculated.", fix)
    text = trimmed(text)
    if not text or (column.type == "reading" and text.lower() in NO_READING):
        return None, False
    if column.number:
        return _in_range(read_number(text, conventions.decimal_mark), column)
    if column.type == "text":
        return _identifier(text), False
    text = " ".join(text.lower().split())
    if column.period_minutes and len(text) <= 100 and (period := _PERIODS[column.type].fullmatch(text)):
        return _end_of_period(period["start"], period["end"], column, conventions), False
    return _READERS[column.type](text, column, conventions), False


def _end_of_period(start: str, end: str, column: Column, conventions: Conventions) -> datetime | int:
    """The start takes what only the end says: its half of the day, and its zone."""
    length = timedelta(minutes=abs(column.period_minutes))
    day = "2000-01-01 " * (column.type == "time")
    fault = Misspelled(
        "not_a_time",
        f"This is not a period of {length.seconds // 60} minutes.",
        "Check minutes in the mapping.",
    )
    if not (first := _DATE_AND_TIME.fullmatch(day + start)):
        raise fault
    is_time_alone = re.fullmatch(rf"{_TIME} ?({_ZONE})?", end)
    if not (last := _DATE_AND_TIME.fullmatch(f"{first['date']} {end}" if is_time_alone else end)):
        raise fault
    for half in ("am", "pm") if last["half"] and not first["half"] else ("",):
        text = f"{first['date']} {first['time']}{half} {first['zone'] or last['zone'] or ''}"
        begins = _timestamp(text.strip(), column, conventions)
        begins -= timedelta(minutes=begins.minute % 5 == 1)  # It may start a minute past the last one's end.
        taken = _timestamp(last[0], column, conventions) - begins
        if last["date"] == first["date"]:
            taken %= timedelta(days=1)
        # It may end on its last minute, and be an hour out as the clocks change.
        slips = (0, -3600, 3600, 82800) if begins.hour < 3 and (day or begins.weekday() == 6) else (0,)
        if any(0 <= (length - taken).total_seconds() + slip <= 60 for slip in slips):
            moment = begins + length * (column.period_minutes < 0)
            return (moment - datetime(2000, 1, 1)) // timedelta(minutes=1) if day else moment
    raise fault


def _identifier(text: str) -> str:
    if any(unicodedata.category(letter) in ("Cc", "Cf", "Zl", "Zp") or letter == "\ufffd" for letter in text):
        raise Misspelled(
            "bad_identifier",
            "This holds a line break, a control character or a garbled letter.",
            "Retype it, and check that each opening quote has its closing one.",
        )
    if re.fullmatch(r"#(N/A|NAME\?|(REF|VALUE|DIV/0|NUM|NULL|SPILL)!)|\d\.\d+[eE]\+\d+", text):
        raise Misspelled(
            "bad_identifier",
            "A spreadsheet has left an error here, or has rounded a long name as if it were a number.",
            "Put the name back, in a column that is formatted as text.",
        )
    if len(text) > limits.IDENTIFIER_LENGTH:
        message = f"This is longer than the limit of {limits.IDENTIFIER_LENGTH} characters."
        raise Misspelled("bad_identifier", message, "Shorten it.")
    return unicodedata.normalize("NFC", text.replace("\xa0", " "))


_SIGNED = re.compile(
    r"([-+]?) ?(?:(?:CA?)?\$)? ?([-+]?)([\d.,][\d.,' ]*?)(e[-+]?\d{1,3})? ?\$?(-?)", re.I | re.A
)
_DIGITS = {
    mark: re.compile(rf"(?:\d*|[1-9]\d{{0,2}}([{group}' ])\d{{3}}(?:\1\d{{3}})*)(?:[{mark}]\d*)?")
    for mark, group in {".": ",", ",": "."}.items()
}


def read_number(text: str, decimal_mark: str | None) -> Decimal:
    text = " ".join(text.replace("−", "-").replace("’", "'").split())  # noqa: RUF001
    if bracketed := re.fullmatch(r"\$? ?\((.*)\) ?\$?", text):
        text = "-" + bracketed[1].strip()
    match = _SIGNED.fullmatch(text) if len(text) <= 100 else None
    readings = {}
    if match and len(sign := match[1] + match[2] + match[5]) <= 1 and match[3].strip(".,' "):
        for mark, digits in _DIGITS.items():
            if digits.fullmatch(match[3]):
                plain = re.sub(rf"[^\d{mark}]", "", match[3]).replace(mark, ".")
                readings[mark] = Decimal(sign + plain + (match[4] or ""))
    if not readings and "%" in text:
        # Only dropping the sign would make it a hundred times as much.
        fix = "Write a share or a rate as a fraction, such as 0.008 for 0.8%."
        raise Misspelled("not_a_number", "This is a percentage.", fix)
    if not readings:
        raise Misspelled("not_a_number", "This is not a number.", "Write a plain number, such as 1234.5.")
    if decimal_mark in readings:
        return readings[decimal_mark]
    if decimal_mark is None and len(set(readings.values())) == 1:
        return readings.popitem()[1]
    raise Misspelled(
        "unclear_decimal_mark",
        "The file does not settle whether its decimal mark is a point or a comma.",
        "Use one decimal mark throughout and no thousands separator, or save the file as a workbook.",
    )


def _in_range(number: Decimal, column: Column) -> tuple[Decimal, bool]:
    decimals = NUMBER_TYPES[column.type].decimals
    least, most = column.bounds
    if number.adjusted() < 15 or not number:
        kept = (number or Decimal(0)).quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
        if kept != number and not decimals:
            raise Misspelled(
                "not_a_whole_number", "This is not a whole number.", "Write it with no fraction."
            )
        if least <= kept <= most:
            return kept, kept != number
    if column.type == "hour" and number in (0, 25):
        raise Misspelled(
            "bad_hour",
            "Hours end at 1 to 24 in Eastern Standard Time, all year: there is no daylight time.",
            "Add 1 to hours that are numbered by their start, and move daylight time back an hour.",
        )
    fix = "Check the value and its unit."
    if column.type == "factor" and most < number <= 100 * most:
        fix = f"If it is a percentage, write it as a fraction: {number.scaleb(-2).normalize():f}."
    raise Misspelled("out_of_range", f"This must be {column.range_text}.", fix)


def _code(text: str, column: Column, _: Conventions) -> str:
    for choice in column.choices:
        # Punctuation tells numbered codes apart: 4.8.1.11 is not 4.8.11.1.
        if text == choice.lower() or (folded(text) == folded(choice) and "." not in choice):
            return choice
    raise Misspelled("unknown_code", "This is not a known word.", f"Use one of {', '.join(column.choices)}.")


def _boolean(text: str, _column: Column, _: Conventions) -> bool:
    if text not in BOOLEANS:
        raise Misspelled("not_true_or_false", "This is neither true nor false.", "Write true or false.")
    return BOOLEANS[text]


def _year(digits: str) -> int:
    return int(digits) + (2000 if len(digits) == 2 else 0)


def _date_parts(text: str, day_first: bool | None) -> tuple[int, int, int] | None:
    if match := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", text) or re.fullmatch(
        r"(\d{4})(\d\d)(\d\d)(?:\.0)?", text
    ):
        return int(match[1]), int(match[2]), int(match[3])
    if match := _YEAR_LAST.fullmatch(text):
        first, second = int(match[1]), int(match[3])
        # 24/07/15 may also put the year first.
        year_is_unclear = len(match[4]) == 2 and day_first is not False
        if year_is_unclear or (day_first is None and first != second):
            raise Misspelled(
                "unclear_date_order",
                "The file does not settle the order of day, month and year.",
                "Write dates as 2024-07-15.",
            )
        return (_year(match[4]), second, first) if day_first else (_year(match[4]), first, second)
    text = re.sub(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ", "", text)
    for pattern in (
        r"(?P<day>\d\d?)[-/ ]?(?P<month>[a-z]+)[-/ .,]*(?P<year>\d{4}|\d\d)",
        r"(?P<month>[a-z]+)[-/ .]+(?P<day>\d\d?)[-/ ,]+(?P<year>\d{4})",
        r"(?P<year>\d{4})[-/ ](?P<month>[a-z]+)[-/ ](?P<day>\d\d?)",
    ):
        if (match := re.fullmatch(pattern, text)) and match["month"] in _MONTHS:
            return _year(match["year"]), _MONTHS[match["month"]], int(match["day"])
    return None


@lru_cache(maxsize=4096)
def _calendar_day(text: str, day_first: bool | None, open_end: bool = False) -> date:
    year, month, day = _date_parts(text, day_first) or (0, 0, 0)
    if not (year and 1 <= month <= 12 and 1 <= day <= calendar.monthrange(year, month)[1]):
        raise Misspelled("not_a_date", "This is not a date.", "Write dates as 2024-07-15.")
    found = date(year, month, day)
    if not (open_end and found == limits.OPEN_END):
        _check_year(year)
    return found


def _check_year(year: int) -> None:
    if not limits.FIRST_DATE.year <= year <= limits.LAST_DATE.year:
        message = f"Dates must be from {limits.FIRST_DATE} to {limits.LAST_DATE}."
        raise Misspelled("out_of_range", message, "Check the year.")


def time_of_day(text: str) -> timedelta:
    # A spreadsheet drops the zero that 0100 starts with.
    text = {"noon": "12:00", "midnight": "00:00", "0": "00:00"}.get(
        text, text.zfill(4) if len(text) == 3 and text.isdigit() else text
    )
    if match := re.fullmatch(_TIME, text):
        hour, minute, second = (int(part or 0) for part in match.group(1, 2, 3))
        is_valid = minute < 60 and second < 60 and not (match[5] and hour > 12)
        if match[5]:
            hour = hour % 12 + (12 if match[5] == "p" else 0)
        # A spreadsheet's times are floats, a hair off the second.
        span = timedelta(hours=hour, minutes=minute, seconds=second + round(float(match[4] or 0)))
        if is_valid and span <= timedelta(days=1):
            return span
    raise Misspelled("not_a_time", "This is not a time of day.", "Write times as 13:05.")


def _time(text: str, _column: Column, _: Conventions) -> int:
    # A spreadsheet makes 15 of 0015. A column of hours has numbers that this still refuses.
    text = text.zfill(4) if re.fullmatch("[1-5]?[05]", text) else text
    minutes, rest = divmod(time_of_day(text), timedelta(minutes=1))
    if rest:
        raise Misspelled("not_a_time", "This time is not on a whole minute.", "Write times as 13:05.")
    return minutes


def _without_midnight(text: str) -> str:
    match = _DATE_AND_TIME.fullmatch(text) if len(text) <= 100 and ":" in text else None
    if match and time_of_day(match["time"]):
        raise Misspelled(
            "not_a_date",
            "This date has a time of day other than midnight.",
            "Give the day alone, in Eastern Standard Time.",
        )
    return match["date"] if match else text


def _date(text: str, column: Column, conventions: Conventions) -> date:
    return _calendar_day(_without_midnight(text), conventions.day_first, column.open_end)


def _timestamp(text: str, _: Column, conventions: Conventions) -> datetime:
    if re.fullmatch(_UNIX_TIME, text):
        seconds = int(text[:-3] if len(text) > 11 and "." not in text else text.partition(".")[0])
        moment = datetime.fromtimestamp(seconds, UTC).replace(tzinfo=None) + EST_OFFSET
        _check_year(moment.year)
        return moment
    text = re.sub(
        r"^(20\d{6})t?(\d\d)(\d\d)(\d\d)?(z?)$",
        lambda parts: "{} {}:{}:{}{}".format(*parts.groups("00")),
        text,
    )
    match = _DATE_AND_TIME.fullmatch(text) if len(text) <= 100 else None
    if not match or (
        ":" not in text and not match["half"] and not re.search(r"\d{4}|\d[-/.]\d", match["date"])
    ):
        return datetime.combine(_calendar_day(text, conventions.day_first), time())
    day = _calendar_day(match["date"], conventions.day_first)
    moment = datetime.combine(day, time()) + time_of_day(match["time"])
    return moment - utc_offset(match["zone"]) + EST_OFFSET if match["zone"] else moment


def utc_offset(zone: str) -> timedelta:
    if zone in _ZONE_HOURS:
        return timedelta(hours=_ZONE_HOURS[zone])
    offset = timedelta(hours=int(zone[1:3]), minutes=int(zone[3:].lstrip(":") or 0))
    if offset > timedelta(hours=14):
        raise Misspelled("not_a_time", "This is no offset from UTC.", "Write it as -05:00.")
    return -offset if zone[0] == "-" else offset


def _billing_period(text: str, _column: Column, _: Conventions) -> str:
    text = _without_midnight(text)
    for pattern in (
        r"(?P<year>\d{4})[-/ ]?(?P<month>\d\d|[a-z]+)",
        r"(?P<year>\d{4})[-/](?P<month>\d)",
        r"(?P<month>[a-z]+)[-/ .,]*(?P<year>\d{4}|\d\d)",
        r"(?P<month>\d\d?)[-/](?P<year>\d{4})",
    ):
        if match := re.fullmatch(pattern, text):
            month = int(match["month"]) if match["month"].isdigit() else _MONTHS.get(match["month"], 0)
            text = f"{_year(match['year']):04}-{month}-1"
    # Only a month's first day stands for the month, which settles the order by itself.
    for day_first in (False, True):
        try:
            if (day := _calendar_day(text, day_first)).day == 1:
                return f"{day:%Y-%m}"
        except Misspelled as fault:
            if fault.code == "out_of_range":
                raise
    raise Misspelled("not_a_billing_period", "This is not a month.", "Write billing periods as 2024-07.")


def _obligation_period(text: str, _column: Column, _: Conventions) -> str:
    years = r"(?P<year>\d{4})(?:[-/–](?P<next>\d{4}|\d\d))?"
    season = r"(?P<season>summer|winter)"
    match = re.fullmatch(rf"{years}[-_/ ]*{season}", text) or re.fullmatch(rf"{season}[-_/ ]*{years}", text)
    if match:
        year = int(match["year"])
        if not match["next"] or (match["season"] == "winter" and _year(match["next"]) == year + 1):
            _check_year(year)
            return f"{year}-{match['season']}"
    raise Misspelled(
        "not_an_obligation_period",
        "This is not an obligation period.",
        "Write 2024-summer, or 2024-winter for the winter that starts in November 2024.",
    )


_READERS: dict[str, Callable[[str, Column, Conventions], object]] = {
    "code": _code,
    "boolean": _boolean,
    "date": _date,
    "time": _time,
    "timestamp": _timestamp,
    "billing_period": _billing_period,
    "obligation_period": _obligation_period,
}
