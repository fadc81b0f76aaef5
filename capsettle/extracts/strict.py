"""The strict path: what a plain cell is, as the SQL that types it. Any other cell is left to `spellings`."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from capsettle.extracts import limits
from capsettle.extracts.declarations import Column
from capsettle.extracts.spellings import Conventions
from capsettle.sql import literal

DATED = ("date", "timestamp", "time")
_UNIX_TIME = "unix"

_USUAL_FORMS = {"date": "%Y-%m-%d", "timestamp": "%Y-%m-%d %H:%M:%S", "time": "%H:%M"}
WORDS = {
    "billing_period": r"20\d\d-(0[1-9]|1[0-2])",
    "obligation_period": r"20\d\d-(summer|winter)",
    "boolean": "true|false",
}
# What each part of a date or a time is to strptime. `{}` is a day or a month, in the file's order.
_PARTS = (
    (r"^\d{4}([-/.])\d\d?\1\d\d?", r"%Y\1%m\1%d"),
    (r"^\d\d?([-/.])\d\d?\1\d{4}", r"{}\1{}\1%Y"),
    (r"^\d\d?([-/.])\d\d?\1\d\d\b", r"{}\1{}\1%y"),
    (r"^\d\d?([- ])[A-Za-z]{3}\1\d{4}", r"%d\1%b\1%Y"),
    (r"(?<=:\d\d)(Z|[-+]\d\d:?\d\d)$", "%z"),
    (r"\d\d?:\d\d(?=(:\d\d)? ?[AaPp][Mm]$)", "%I:%M"),
    (r"\d\d?:\d\d", "%H:%M"),
    (r"(?<=%M):\d\d", ":%S"),
    (r"[AaPp][Mm]$", "%p"),
)
# strptime would take a year of one digit, and any offset.
_LENIENT = {"%y": r"^\d+\D\d+\D\d\d\b", "%z": r"\d(Z|[-+]0\d:?[03]0)$"}
_EXACT_TYPE = re.compile(r"DECIMAL.*|U?(TINY|SMALL|BIG)INT|U?INTEGER")
_TO_EST = "make_timestamp(epoch_us({}) - 18000000000)"


# Stands for the value in a test. No SQL holds this letter.
_IT = "\0"


class Strict(NamedTuple):
    """A cell's value, and the test of whether it is plain. A number may still have spare decimals."""

    value: str
    test: str
    is_absolute: bool = False

    def test_of(self, value: str) -> str:
        return self.test.replace(_IT, value)


def strict(
    column: Column, cell: str, conventions: Conventions, examples: Iterable[str | None] = ()
) -> Strict:
    """Of a cell of text, which may be empty. A date or a time is plain in the form that most `examples` have."""
    if _is_small(column):
        test = f"{_in_range(column)} and (strlen({cell}) = if({_IT} > 9, 2, 1) or {cell} like '0_')"
        return Strict(f"try_cast({cell} as integer)", test)
    if column.number:
        # DuckDB's cast reads 1_000 and 1e2.5, and rounds what has too many decimals, which could make a tie.
        test = _in_range(column) + "".join(f" and not contains({cell}, '{sign}')" for sign in "_eE")
        if (spare := _scale(column) - column.number.decimals) > 0:
            tie = (
                f"abs({_IT} % {_unit(column)}) = {_unit(column)} * 0.5" if column.number.decimals else "true"
            )
            test += f" and (strlen({cell}) <= {spare + column.number.decimals + 2} or not ({tie}))"
        if conventions.decimal_mark != ".":
            test += f" and not contains({cell}, '.')"
        text = f"replace({cell}, ',', '.')" if conventions.decimal_mark == "," else cell
        return Strict(f"try_cast({text} as {staged_type(column)})", test)
    if column.type in DATED:
        return _dated(
            column, cell, _commonest_form(examples, column, conventions) or _USUAL_FORMS[column.type]
        )
    if column.type == "code":
        choices = " ".join(f"when {literal(each.lower())} then {literal(each)}" for each in column.choices)
        return Strict(f"case lower({cell}) {choices} end", f"{_IT} is not null")
    is_plain = f"regexp_full_match({cell}, '{WORDS[column.type]}')"
    return Strict(f"try_cast(nullif({cell}, '') as {column.sql_type})", is_plain)


def stored(column: Column, cell: str, sql_type: str) -> Strict | None:
    """Of a cell that the file itself types, if that is as the column's."""
    if column.number and (sql_type == "DOUBLE" or _EXACT_TYPE.fullmatch(sql_type)):
        scale = _scale(column)
        has_more = (places := re.search(r",(\d+)", sql_type)) and int(places[1]) > scale
        # A float is read as it prints, which its cast gives only while 15 digits hold it.
        test = f" and abs({cell}) < 1e{15 - scale}" if sql_type == "DOUBLE" else ""
        if sql_type == "DOUBLE" or has_more:
            test += f" and ({_IT} % {_unit(column)} = 0 or {_IT}::{sql_type} = {cell})"
        if _is_small(column):
            test = f" and {_IT} = {cell}"
        return Strict(f"try_cast({cell} as {staged_type(column)})", _in_range(column) + test)
    if (column.type, sql_type) == ("timestamp", "TIMESTAMP WITH TIME ZONE"):
        return Strict(f"try({_TO_EST.format(cell)})", _in_years(), is_absolute=True)
    if sql_type == column.sql_type.upper() and column.type in ("date", "timestamp"):
        return Strict(cell, f"{_in_years()} and epoch_us({_IT}) % 1000000 = 0")
    return None


def staged_type(column: Column) -> str:
    """Of a plain value. A number's spare decimals show whether it must be rounded."""
    return f"decimal(18, {_scale(column)})" if column.number and not _is_small(column) else column.sql_type


def _commonest_form(texts: Iterable[str | None], column: Column, conventions: Conventions) -> str:
    """If strptime can be trusted with it."""
    forms = Counter(_form(text, conventions.day_first) for text in texts if text)
    form = max(forms, key=forms.__getitem__, default="")
    has_day, has_time = "%y" in form.lower() or form == _UNIX_TIME, "%M" in form or form == _UNIX_TIME
    fits = {"date": has_day and "%z" not in form, "timestamp": has_day, "time": has_time and not has_day}
    return form if fits[column.type] and (form != _UNIX_TIME or column.type == "timestamp") else ""


def _form(text: str, day_first: bool | None) -> str:
    if re.fullmatch(r"[123][0-9]{9}", text):
        return _UNIX_TIME
    if not re.fullmatch(r"[-+/.: 0-9A-Za-z]{4,40}", text):
        return ""
    for pattern, part in _PARTS:
        text = re.sub(pattern, part, text, count=1)
    if "{}" in text and day_first is not None and not (day_first and "%y" in text):
        text = text.format(*(("%d", "%m") if day_first else ("%m", "%d")))
    return text if re.fullmatch(r"(%[YymdbHIMSpz]|[-/.: T])+", text) else ""


def _dated(column: Column, cell: str, form: str) -> Strict:
    if form == _UNIX_TIME:
        value = f"try(make_timestamp((try_cast({cell} as bigint) - 18000) * 1000000))"
        return Strict(
            value, f"regexp_full_match({cell}, '[123]\\d{{9}}') and {_in_years()}", is_absolute=True
        )
    moment = f"try_strptime({cell}, '{form}')"
    if column.type == "time":
        is_whole = f"{_IT} is not null" + (f" and second({moment}) = 0" * ("%S" in form))
        return Strict(f"date_diff('second', timestamp '1900-01-01', {moment}) // 60", is_whole)
    test = _in_years() + "".join(
        f" and regexp_matches({cell}, '{each}')" for part, each in _LENIENT.items() if part in form
    )
    if "%z" in form:
        return Strict(f"try({_TO_EST.format(moment)})", test, is_absolute=True)
    return Strict(moment, test + (f" and {_IT} = {_IT}::date" if column.type == "date" else ""))


def _is_small(column: Column) -> bool:
    """Such as an hour, which is much quicker to check by its length."""
    return (
        column.sql_type == "integer"
        and column.number is not None
        and 0 <= column.bounds[0] <= column.bounds[1] < 100
    )


def _in_years() -> str:
    return f"{_IT} >= '{limits.FIRST_DATE}' and {_IT} < '{limits.LAST_DATE.year + 1}-01-01'"


def _in_range(column: Column) -> str:
    least, most = column.bounds
    is_whole = "" if column.number and column.number.decimals else f" and {_IT} % 1 = 0"
    return f"{_IT} between {least:f} and {most:f}{is_whole}"


def _scale(column: Column) -> int:
    assert column.number
    return min(18 - len(str(column.number.most)), column.number.decimals + 5)


def _unit(column: Column) -> str:
    assert column.number
    return f"0.{'0' * (column.number.decimals - 1)}1" if column.number.decimals else "1"
