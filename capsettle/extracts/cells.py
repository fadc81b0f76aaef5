"""Cells of text made into typed rows.

DuckDB types every cell that is in its plain form. Any other spelling is read in Python, once for each
distinct text, and joined back. So a clean file costs one statement, and an untidy one little more.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import duckdb

from capsettle.extracts import limits
from capsettle.extracts.declarations import Column
from capsettle.extracts.spellings import Conventions, Misspelled, read_cell, settle_day_first
from capsettle.extracts.workspace import Workspace
from capsettle.problems import EXAMPLES_PER_KIND, counted
from capsettle.sql import identifier, literal

_NOTHING = r"[^\x00-\x{10ffff}]"
_WHOLE_NUMBER = r"-?\d+"
_DAY = r"20\d\d-\d\d-\d\d"
_CLOCK = r"[ T]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?"
_PLAIN_FORMS = {
    "billing_period": r"20\d\d-(0[1-9]|1[0-2])",
    "obligation_period": r"20\d\d-(summer|winter)",
    "date": _DAY,
    "timestamp": _DAY + _CLOCK,
    "boolean": "true|false",
}
# A mark is surely the decimal one if it cannot be grouping thousands, or if the other mark is.
_SETTLES_MARK = (
    r"\D*(\d*M(\d{1,2}|\d{4,})|(0?|\d{4,})M\d+|[\dG' ]*\d[G' ]\d{3}M\d+|\d+(G\d{3}){2,})([eE].*|\D*)"
)


@dataclass(frozen=True)
class Field:
    """A declared column, the SQL for its text in a relation of cells, and its heading in the file."""

    column: Column
    cell: str = "null::varchar"
    heading: str | None = None

    @property
    def label(self) -> str:
        return self.heading or self.column.name


def insert_plain(work: Workspace, target: str, cells: str, fields: Sequence[Field]) -> int | None:
    """Insert all the rows and count them if every cell is plain and valid. Otherwise insert none."""
    values = []
    for field in fields:
        fault = "error('not plain')"
        if field.column.optional:
            fault = f"case when {field.cell} is not null then {fault} else {blank_value(field.column)} end"
        values.append(f"coalesce({_plain(field)}, {fault}) as {identifier(field.column.name)}")
    typed = f"select {', '.join(values)}, {literal(work.file)}, line from {cells}"
    if faults := " or ".join(fault for _, fault, _ in order_faults(fields)):
        typed = f"from ({typed}) where case when {faults} then error('out of order') else true end"
    try:
        return int(work.value(f"insert into {target} {typed}"))
    except duckdb.InvalidInputException:
        return None


def insert_spelled(
    work: Workspace, target: str, cells: str, fields: Sequence[Field], delimiter: str = ""
) -> int:
    """Insert the rows whose cells can all be read, count them, and refuse the other cells."""
    refused = work.notes.counts.total()
    conventions = _conventions(work, cells, fields, delimiter)
    values, joins, checks = [], [], ["true"]
    for index, field in enumerate(fields):
        plain = _plain(field, conventions, rounding=True)
        spellings = _read_spellings(work, index, cells, field, plain, conventions)
        if not work.rows(f"from {spellings} limit 1"):
            values.append(f"{plain} as {identifier(field.column.name)}")
            continue
        joins.append(f"left join {spellings} on {field.cell} is not distinct from {spellings}.spelling")
        value = f"coalesce({plain}, {spellings}.meaning, {blank_value(field.column)})"
        values.append(f"{value} as {identifier(field.column.name)}")
        checks.append(f"{spellings}.is_refused is not true")
    typed = (
        f"select {', '.join(values)}, {literal(work.file)}, line "
        f"from {cells} {' '.join(joins)} where {' and '.join(checks)}"
    )
    for field, fault, message in order_faults(fields):
        faults = f"select line, {identifier(field.column.name)} from ({typed}) where {fault}"
        work.refuse_rows("out_of_order", message, "Correct one of the two.", faults, field.label)
    count = int(work.value(f"insert into {target} {typed} order by line"))
    if work.notes.counts.total() == refused and count != work.value(f"select count(*) from {cells}"):
        raise RuntimeError(f"{work.file}: some rows were neither loaded nor refused")
    return count


def insert_cells(
    work: Workspace, target: str, cells: str, fields: Sequence[Field], delimiter: str = ""
) -> int:
    # Beside semicolons even 1.234 is not plain: it may be a thousand and more.
    count = None if delimiter == ";" else insert_plain(work, target, cells, fields)
    return insert_spelled(work, target, cells, fields, delimiter) if count is None else count


def table_shape(columns: Sequence[Column]) -> str:
    """A query of no rows with the columns that the inserts fill."""
    typed = ", ".join(f"null::{column.sql_type} as {identifier(column.name)}" for column in columns)
    return f"select {typed}, null::varchar as source_file, null::integer as source_line limit 0"


def blank_value(column: Column) -> str:
    return "false" if column.type == "boolean" else "null"


def plain_pattern(column: Column, never_in_text: str = "") -> str:
    """The regular expression of a cell that DuckDB's own cast reads rightly."""
    if column.number:
        decimals = column.number.decimals
        return _WHOLE_NUMBER + (rf"(\.\d{{1,{decimals}}}0*)?" if decimals else "")
    if column.type == "code":
        return "|".join(map(re.escape, column.choices))
    if column.type == "text":
        # No # first and no +, which spreadsheets' damage has.
        others = rf"\x00-\x1f\x7f-\x{{10ffff}}+{never_in_text}"
        return f"[0-9A-Za-z]([^{others}]{{0,{limits.IDENTIFIER_LENGTH - 2}}}[^ {others}])?"
    return _PLAIN_FORMS.get(column.type, _NOTHING)


def _plain(field: Field, conventions: Conventions | None = None, rounding: bool = False) -> str:
    """SQL for the cell's value if it is in the plain form and valid, else null."""
    column, cell = field.column, field.cell
    value = f"try_cast({cell} as {column.sql_type})"
    pattern = plain_pattern(column)
    if column.number:
        if conventions and conventions.decimal_mark != ".":
            pattern = _WHOLE_NUMBER
        elif rounding and column.number.decimals:
            pattern = _WHOLE_NUMBER + r"(\.\d+)?"
        least, most = column.bounds
        test = f"regexp_full_match({cell}, '{pattern}') and {value} between {least:f} and {most:f}"
    elif column.type == "code":
        test = f"{cell} in ({', '.join(map(literal, column.choices))})"
    else:
        test = f"regexp_full_match({cell}, {literal(pattern)})"
    return f"case when {test} then {value} {_plain_instants(cell) if column.type == 'timestamp' else ''} end"


def _plain_instants(cell: str) -> str:
    """Unix time, and a time with its offset, as Eastern Standard Time. Meter files hold millions."""
    return rf"""
        when regexp_full_match({cell}, '[123]\d{{9}}') then make_timestamp(({cell}::bigint - 18000) * 1000000)
        when regexp_full_match({cell}, '{_DAY}[ T]([01]\d|2[0-3]):[0-5]\d:[0-5]\d(Z|[-+]0\d:[03]0)')
            then make_timestamp(epoch_us(try_cast({cell} as timestamptz)) - 18000000000)"""


def order_faults(fields: Sequence[Field]) -> Iterator[tuple[Field, str, str]]:
    for field in fields:
        if earlier := field.column.not_before:
            name = identifier(field.column.name)
            yield field, f"{name} < {identifier(earlier)}", f"This is before the row's {earlier}."


def _conventions(work: Workspace, cells: str, fields: Sequence[Field], delimiter: str) -> Conventions:
    dates = [
        text
        for field in fields
        if field.column.type in ("date", "timestamp")
        for (text,) in work.rows(
            rf"select distinct regexp_extract({field.cell}, '^\s*\d\d?[-/.]\d\d?[-/.]\d+') from {cells}"
        )
        if text
    ]
    numbers = [field.cell for field in fields if field.column.number]
    return Conventions(_decimal_mark(work, cells, numbers, delimiter), settle_day_first(dates))


def _decimal_mark(
    work: Workspace, cells: str, numbers: Sequence[str], delimiter: str
) -> Literal[".", ","] | None:
    def some_number_matches(pattern: str) -> bool:
        tests = " or ".join(f"regexp_full_match({cell}, {literal(pattern)})" for cell in numbers)
        return bool(numbers and work.rows(f"select 1 from {cells} where {tests} limit 1"))

    if some_number_matches(_SETTLES_MARK.replace("M", r"\.").replace("G", ",")):
        return "."
    if some_number_matches(_SETTLES_MARK.replace("M", ",").replace("G", r"\.")):
        return ","
    if delimiter == "," or (delimiter != ";" and not some_number_matches(".*,.*")):
        return "."
    return None


def _read_spellings(
    work: Workspace, index: int, cells: str, field: Field, plain: str, conventions: Conventions
) -> str:
    """A table of what each text that is not plain means. Refuses those that mean nothing."""
    column = field.column
    rounded = _rounded_plain_cells(work, cells, field, plain)

    def meanings() -> Iterator[tuple[Any, ...]]:
        result = work.connection.execute(
            f"select {field.cell}, count(*), min(line, {EXAMPLES_PER_KIND}) as lines from {cells} "
            f"where {plain} is null group by 1 order by lines, 1"
        )
        while batch := result.fetchmany(10_000):
            for text, count, lines in batch:
                try:
                    value, is_rounded = _required(text or "", column, conventions)
                except Misspelled as fault:
                    for nth, line in enumerate(lines):
                        place = {"line": line, "column": field.label, "value": text}
                        work.refuse(fault.code, fault.message, fault.fix, 0 if nth else count, **place)
                    yield text, None, True
                    continue
                if is_rounded:
                    rounded.add(count, lines[0], text)
                yield text, format(value, "f") if column.number and value is not None else value, False

    types = {"spelling": "varchar", "meaning": column.sql_type, "is_refused": "boolean"}
    table = work.table_of(f"spellings_{index}", types, meanings())
    if column.number and rounded.first and column.type != "reading":
        line, text = rounded.first
        message = f"Rounded {counted(rounded.count, 'value')} to {column.number.decimals} decimals."
        work.find("info", "rounded_decimals", message, line=line, column=field.label, value=text)
    return table


def _required(text: str, column: Column, conventions: Conventions) -> tuple[object, bool]:
    value, is_rounded = read_cell(text, column, conventions)
    if value is None and not column.optional:
        raise Misspelled(
            "missing_value", "This is blank, but a value is needed.", "Fill it in, or remove the row."
        )
    return value, is_rounded


@dataclass
class _Rounded:
    count: int = 0
    first: tuple[int, str] | None = None

    def add(self, count: int, line: int, text: str) -> None:
        self.count += count
        self.first = min(self.first or (line, text), (line, text))


def _rounded_plain_cells(work: Workspace, cells: str, field: Field, plain: str) -> _Rounded:
    rounded = _Rounded()
    if (number := field.column.number) and number.decimals:
        [(count, line, text)] = work.rows(
            rf"""select count(*), min(line), arg_min({field.cell}, line) from {cells}
            where regexp_matches({field.cell}, '\.\d{{{number.decimals}}}0*[1-9]') and {plain} is not null"""
        )
        if count:
            rounded.add(count, line, text)
    return rounded
