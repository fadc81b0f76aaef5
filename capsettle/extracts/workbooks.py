"""Excel workbooks."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta
from itertools import islice
from pathlib import Path
from typing import IO

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from capsettle.extracts import limits
from capsettle.extracts.grids import Grid, Header, cell_types, check_width, damaged, empty_file
from capsettle.extracts.notes import Unreadable, shown
from capsettle.extracts.spellings import folded
from capsettle.extracts.workspace import Workspace

_REFERENCE = re.compile(rb"""\sr=["']([A-Za-z]+)(\d{1,12})["']""")
_ERROR_TYPE = re.compile(rb"""(\st=["'])e(["'])""")
_FORMULA_WITHOUT_VALUE = re.compile(rb"<c( [^<>]*)><f[ >][^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>")


class WorkbookGrid(Grid):
    def __init__(self, work: Workspace, path: Path):
        super().__init__(work)
        with _naming_damage():
            self._book = CalamineWorkbook.from_filelike(_vetted(path))
        self._sheets = [
            sheet.name
            for sheet in self._book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
        ]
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


def _vetted(path: Path) -> IO[bytes]:
    """A copy of the workbook that is within the limits, and in which no failed cell looks blank."""
    copy = io.BytesIO()
    with (
        zipfile.ZipFile(path) as archive,
        zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as out,
    ):
        parts = [part for part in archive.infolist() if part.filename.endswith((".xml", ".rels"))]
        if sum(part.file_size for part in parts) > limits.WORKBOOK_BYTES:
            raise _too_big(f"unpacks to more than the limit of {limits.WORKBOOK_BYTES // limits.MIB} MiB")
        for part in {part.filename: part for part in parts}.values():
            with archive.open(part) as source, out.open(part.filename, "w") as target:
                target.writelines(_vetted_part(source))
    copy.seek(0)
    return copy


def _vetted_part(source: IO[bytes]) -> Iterator[bytes]:
    # The library holds a sheet as a full rectangle, so one stray cell far away could take all memory.
    width = height = 0
    rest = b""
    while chunk := source.read(limits.MIB):
        text = rest + chunk
        cut = text.rfind(b"<c ") if b"<c " in text[1:] else text.rfind(b"<")
        text, rest = text[: max(cut, 0)], text[max(cut, 0) :]
        if len(rest) > 2 * limits.LINE_BYTES:
            raise _too_big(f"has a cell longer than the limit of {limits.LINE_BYTES:,} bytes")
        if references := _REFERENCE.findall(text + rest):
            letters, numbers = map(set, zip(*references, strict=True))
            width, height = max(width, *map(_column_number, letters)), max(height, *map(int, numbers))
            check_width(width)
            if width * height > limits.WORKBOOK_CELLS:
                raise _too_big(
                    f"has a sheet that spans more than the limit of {limits.WORKBOOK_CELLS:,} cells"
                )
        yield _failures_as_text(text)
    yield _failures_as_text(rest)


def _failures_as_text(xml: bytes) -> bytes:
    """The library reads #N/A, and a formula that was never calculated, as blanks."""

    def uncalculated(cell: re.Match[bytes]) -> bytes:
        if b't="str"' in cell[1]:
            return cell[0]  # calculated, as empty text
        reference = _REFERENCE.search(cell[1])
        return b'<c%b t="str"><v>\t#uncalculated\tformula</v></c>' % (reference[0] if reference else b"")

    xml = _ERROR_TYPE.sub(rb"\1str\2", xml)
    return _FORMULA_WITHOUT_VALUE.sub(uncalculated, xml) if b"<f" in xml else xml


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters[:7].upper())))


def _too_big(fault: str) -> Unreadable:
    return Unreadable("past_limit", f"The workbook {fault}.", "Save the table as CSV, or split it.")
