"""Results as a formatted workbook, with a sheet or more for each. Nothing is cut to fit."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import chain, islice, zip_longest
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection
from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from capsettle.output import whole_file
from capsettle.results.result import Result

# Excel's limits.
SHEET_ROWS = 1_048_576
CELL_CHARACTERS = 32_767
NAME_CHARACTERS = 31
NUMBER_DIGITS = 15
FIRST_YEAR = 1900

ROWS_MEASURED = 500
WIDEST_COLUMN = 70
HEADER_STYLE = {"bold": True, "font_color": "white", "bg_color": "#1F3A5F"}

Row = Sequence[Any]


def write_workbook(
    connection: DuckDBPyConnection,
    results: Iterable[Result],
    target: Path,
    finish: Callable[[Any], None] | None = None,
) -> list[int]:
    """Returns each result's number of rows. `finish` is given the book, to add sheets of its own."""
    with whole_file(target) as path:
        book = Workbook(
            path, {"constant_memory": True, "tmpdir": path.parent, "use_zip64": True, "remove_timezone": True}
        )
        try:
            counts = [
                _Table(book, result, result.columns(connection)).write(connection) for result in results
            ]
            if finish:
                finish(book)
            book.close()
        except FileCreateError as error:
            raise error.args[0] from error  # The disk's own error, which names the cause.
        finally:
            for sheet in book.worksheets():
                sheet.row_data_fh.close()
    return counts


class _Table:
    """One result's sheets."""

    def __init__(self, book: Any, result: Result, columns: list[tuple[str, str]]):
        self._book, self._result = book, result
        self._names = [name for name, _ in columns]
        self._formats = [book.add_format({"num_format": _number_format(kind)}) for _, kind in columns]
        self._header_row = len(result.heading) + 1 if result.heading else 0
        self._count = 0

    def write(self, connection: DuckDBPyConnection) -> int:
        rows = self._fitted(self._result.rows(connection))
        first = list(islice(rows, ROWS_MEASURED))
        sheet, place = self._new_sheet(first), self._header_row
        for row in chain(first, rows):
            if place == SHEET_ROWS - 1:
                sheet.autofilter(self._header_row, 0, place, len(self._names) - 1)
                sheet, place = self._new_sheet(first), self._header_row
            place += 1
            for column, value in enumerate(row):
                if value is not None:
                    write_cell(sheet, place, column, value, self._formats[column])
        sheet.autofilter(self._header_row, 0, place, len(self._names) - 1)
        return self._count

    def _fitted(self, rows: Iterable[Row]) -> Iterator[Row]:
        """Text that is too long for a cell goes on in the cells below it."""
        for row in rows:
            self._count += 1
            cells = [_storable(value) for value in row]
            if any(isinstance(cell, str) and len(cell) > CELL_CHARACTERS for cell in cells):
                yield from zip_longest(*map(_pieces, cells))
            else:
                yield cells

    def _new_sheet(self, sample: list[Row]) -> Any:
        sheet = self._book.add_worksheet(self._free_name())
        for place, line in enumerate(self._result.heading):
            style = self._book.add_format({"bold": True, "font_size": 14} if place == 0 else {})
            write_cell(sheet, place, 0, line, style)
        header = self._book.add_format(HEADER_STYLE)
        for column, name in enumerate(self._names):
            # With room for the filter's button, and for the commas in a number.
            width = 4 + max(len(str(cell)) for cell in [name, *(row[column] for row in sample)])
            sheet.set_column(column, column, min(width, WIDEST_COLUMN))
            write_cell(sheet, self._header_row, column, name, header)
        sheet.freeze_panes(self._header_row + 1, 0)
        sheet.repeat_rows(self._header_row)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def _free_name(self) -> str:
        plain = re.sub(r"[\[\]:*?/\\\x00-\x1f]", "_", self._result.name)
        taken = {"", "history", *(sheet.name.lower() for sheet in self._book.worksheets())}
        name, number = plain[:NAME_CHARACTERS].strip("'"), 1
        while name.lower() in taken:
            number += 1
            suffix = f" ({number})"
            name = plain[: NAME_CHARACTERS - len(suffix)].strip("'") + suffix
        return name


def _number_format(sql_type: str) -> str:
    if decimal := re.fullmatch(r"DECIMAL\(\d+,(\d+)\)", sql_type):
        digits = f"#,##0.{'0' * int(decimal[1])}".rstrip(".")
        return f"{digits};[Red]-{digits}"
    if sql_type.startswith("TIMESTAMP"):
        return "yyyy-mm-dd hh:mm:ss"
    # Text that is marked as text stays so when someone edits its cell.
    return {"DATE": "yyyy-mm-dd", "VARCHAR": "@"}.get(sql_type, "General")


def _storable(value: Any) -> Any:
    """The value if a cell can hold it exactly, and otherwise its text."""
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, Decimal | int):
        digits = f"{Decimal(value):f}"
        return value if len(digits.replace(".", "").strip("-0")) <= NUMBER_DIGITS else digits
    if (isinstance(value, float) and math.isfinite(value)) or (
        isinstance(value, date) and value.year >= FIRST_YEAR
    ):
        return value
    return str(value)


def _pieces(cell: Any) -> list[Any]:
    if not isinstance(cell, str):
        return [cell]
    return [cell[start : start + CELL_CHARACTERS] for start in range(0, len(cell), CELL_CHARACTERS)]


def write_cell(sheet: Any, row: int, column: int, value: Any, style: Any) -> None:
    if isinstance(value, str):
        if value.startswith("<r>") and value.endswith("</r>"):
            # XlsxWriter would take this for its own markup, and write it unescaped.
            sheet.write_rich_string(row, column, value[0], value[1], value[2:], style)
        else:
            sheet.write_string(row, column, value, style)
    elif isinstance(value, bool):
        sheet.write_boolean(row, column, value)
    elif isinstance(value, date):
        sheet.write_datetime(row, column, value, style)
    else:
        sheet.write_number(row, column, value, style)
