"""Workbooks: .xlsx, .xlsm, .xls and .ods."""

import io
import struct
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta
from functools import partial
from itertools import islice
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from capsettle.extracts import limits
from capsettle.extracts.archives import opened
from capsettle.extracts.grids import Grid, Header, cell_types, empty_file
from capsettle.extracts.notes import Unreadable, shown
from capsettle.extracts.ods_files import ods_sheets, to_the_second
from capsettle.extracts.spellings import folded
from capsettle.extracts.workbook_vetting import Sheet, check_size, too_big, vetted
from capsettle.extracts.workspace import Workspace
from capsettle.extracts.xls_files import DAYS_END, XLS_START, Failures, failed_cells


class WorkbookGrid(Grid):
    def __init__(self, work: Workspace, path: Path):
        super().__init__(work)
        self._sheets = {sheet.name: sheet for sheet in sheets_of(path)}
        rows = [
            Header(line, tuple(map(str.strip, cells)), sheet=sheet.name)
            for sheet in self._sheets.values()
            for line, cells in islice(sheet.rows(), limits.TITLE_LINES + 1)
            if any(cells)
        ]
        self._top_rows = [row for row in rows if self._sheets[row.sheet].is_visible]
        self._hidden_rows = [row for row in rows if not self._sheets[row.sheet].is_visible]

    def top_rows(self) -> list[Header]:
        return self._top_rows

    def header(self, score: Callable[[Sequence[str]], int], name: str = "") -> Header:
        """The header of the sheet called `name`, or else of the one sheet that fits best."""
        rows = [row for row in self._top_rows if folded(row.sheet) == folded(name)] or self._top_rows
        if not rows:
            raise empty_file()
        best = max(rows, key=lambda row: score(row.names))
        rivals = list(dict.fromkeys(row.sheet for row in rows if score(row.names) == score(best.names) > 0))
        if len(rivals) > 1:
            raise Unreadable(
                "several_sheets",
                f"More than one sheet could be the table: {shown(', '.join(rivals))}.",
                f"Save each sheet as a file of its own, or call the one to read {name or 'meter_readings'}.",
            )
        if others := list(dict.fromkeys(row.sheet for row in self._top_rows if row.sheet != best.sheet)):
            message = f"Read the sheet {shown(best.sheet)}, and passed over {shown(', '.join(others))}."
            self.work.find(
                "warning", "unread_sheets", message, "If they hold data, save each as its own file."
            )
        for sheet in dict.fromkeys(row.sheet for row in self._hidden_rows):
            message = f"Passed over the hidden sheet {shown(sheet)}."
            if any(score(row.names) >= score(best.names) for row in self._hidden_rows if row.sheet == sheet):
                fix = "It has the table's header. Save it as its own file, or delete it."
                self.work.find("warning", "unread_sheets", message, fix)
            else:
                self.work.find("info", "unread_sheets", message)
        return best

    def cells(self, header: Header) -> str:
        rows = ([line, *cells] for line, cells in self._sheets[header.sheet].rows() if line > header.line)
        return self.work.table_of("cells", {"line": "integer", **cell_types(header)}, rows)


def is_workbook(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) in (b"PK\x03\x04", XLS_START)


def sheets_of(path: Path) -> list[Sheet]:
    failed: Failures = {}
    check_size(path.stat().st_size)
    with _naming_damage(), path.open("rb") as file:
        if file.read(4) == XLS_START:
            failed = failed_cells(content := path.read_bytes())
            book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        else:
            with opened(path, "workbook") as archive:
                if "content.xml" in archive.namelist():
                    return _few(list(islice(ods_sheets(archive), limits.WORKBOOK_SHEETS + 1)))
                book = CalamineWorkbook.from_filelike(vetted(archive))
    return _few(
        [
            Sheet(sheet.name, sheet.visible == SheetVisibleEnum.Visible, partial(_rows, book, index, failed))
            for index, sheet in enumerate(book.sheets_metadata)
            if sheet.typ == SheetTypeEnum.WorkSheet
        ]
    )


def _few(sheets: list[Sheet]) -> list[Sheet]:
    if len(sheets) > limits.WORKBOOK_SHEETS:
        raise too_big(f"has more than the limit of {limits.WORKBOOK_SHEETS:,} sheets")
    return sheets


def _rows(book: CalamineWorkbook, index: int, failed: Failures) -> Iterator[tuple[int, list[str]]]:
    with _naming_damage():
        sheet = book.get_sheet_by_index(index)
        if sheet.start is not None:
            # The rows start at the sheet's first, and the columns at the first in use.
            for place, row in enumerate(sheet.iter_rows()):
                cells = [cell if isinstance(cell, str) else _as_text(cell) for cell in row]
                for n, cell in enumerate(cells if failed else ()):
                    text = failed.get((index, place, sheet.start[1] + n), cell)
                    cells[n] = cell if text == DAYS_END and cell != "00:00:00" else text
                yield place + 1, cells


def _as_text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"  # all that a spreadsheet shows, without its binary noise
    if isinstance(cell, timedelta):
        return "{}:{:02}".format(*divmod(round(cell.total_seconds() / 60), 60))
    if isinstance(cell, time):
        cell = datetime.combine(date.min, cell) - datetime.min
    elif isinstance(cell, date) and str(cell)[:10] in ("1900-01-01", "1904-01-02"):
        # A time of 24:00 or more comes as a date at the start of the workbook's calendar.
        cell = datetime.fromisoformat(str(cell)) - datetime(cell.year, 1, cell.day) + timedelta(days=1)
    if isinstance(cell, timedelta):
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(cell, datetime):
        return to_the_second(cell)
    return str(cell).lower() if isinstance(cell, bool) else str(cell)


@contextmanager
def _naming_damage() -> Iterator[None]:
    try:
        yield
    except BaseException as error:
        faults = (CalamineError, RuntimeError, ValueError, LookupError, OverflowError, struct.error)
        is_bad_offset = isinstance(error, OSError) and error.filename is None
        if isinstance(error, faults) or is_bad_offset or type(error).__name__ == "PanicException":
            message = "This is not a whole workbook: it is damaged, has a password, or is of another kind."
            raise Unreadable(
                "unreadable_file", message, "Save it again as .xlsx, with no password."
            ) from None
        raise
