"""Excel workbooks."""

import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta
from itertools import islice
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from capsettle.extracts import limits
from capsettle.extracts.grids import Grid, Header, cell_types, damaged, empty_file
from capsettle.extracts.notes import Unreadable, shown
from capsettle.extracts.spellings import folded
from capsettle.extracts.workbook_vetting import too_big, vetted
from capsettle.extracts.workspace import Workspace


class WorkbookGrid(Grid):
    def __init__(self, work: Workspace, path: Path):
        super().__init__(work)
        with _naming_damage():
            self._book = CalamineWorkbook.from_filelike(vetted(path))
        self._sheets = [
            sheet.name
            for sheet in self._book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
        ]
        if len(self._sheets) > limits.WORKBOOK_SHEETS:
            raise too_big(f"has more than the limit of {limits.WORKBOOK_SHEETS:,} sheets")
        self._top_rows = [row for sheet in self._sheets for row in self._top_rows_of(sheet)]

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
        return best

    def cells(self, header: Header) -> str:
        rows = ([line, *cells] for line, cells in self._rows(header.sheet) if line > header.line)
        return self.work.table_of("cells", {"line": "integer", **cell_types(header)}, rows)

    def _top_rows_of(self, sheet: str) -> list[Header]:
        rows = islice(self._rows(sheet), limits.TITLE_LINES + 1)
        return [Header(line, tuple(map(str.strip, cells)), sheet=sheet) for line, cells in rows if any(cells)]

    def _rows(self, name: str) -> Iterator[tuple[int, list[str]]]:
        with _naming_damage():
            sheet = self._book.get_sheet_by_name(name)
            if sheet.start is not None:
                # The rows start at the sheet's first, and the columns at the first in use.
                for line, row in enumerate(sheet.iter_rows(), 1):
                    yield line, [cell if isinstance(cell, str) else _as_text(cell) for cell in row]


def _as_text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"  # all that a spreadsheet shows, without its binary noise
    if isinstance(cell, timedelta):
        return "{}:{:02}".format(*divmod(round(cell.total_seconds() / 60), 60))
    return str(cell).lower() if isinstance(cell, bool) else str(cell)


@contextmanager
def _naming_damage() -> Iterator[None]:
    try:
        yield
    except BaseException as error:
        faults = (
            CalamineError,
            zipfile.BadZipFile,
            zlib.error,
            EOFError,
            RuntimeError,
            ValueError,
            OverflowError,
        )
        is_bad_offset = isinstance(error, OSError) and error.filename is None
        if isinstance(error, faults) or is_bad_offset or type(error).__name__ == "PanicException":
            raise damaged("workbook") from None
        raise
