"""Holds a workbook to the limits before the library opens it, since that cannot stop when memory runs out."""

import io
import re
import zipfile
from array import array
from collections.abc import Callable, Iterator
from typing import IO, NamedTuple

from capsettle.extracts import limits
from capsettle.extracts.archives import open_member
from capsettle.extracts.grids import check_width
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.spellings import UNCALCULATED

_TAG = rb"<(?:[^\s<>:/]+:)?"
_CELL, _ROW, _SHARED_TEXT = (re.compile(_TAG + name + rb"(?=[\s/>])") for name in (b"c", b"row", b"si"))
_LAST_CELL = re.compile(rb"(?s).+<(?=" + _CELL.pattern[1:] + rb")")
_REFERENCE = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)(\d+)["']""")
_UNPLACED_CELL, _UNPLACED_ROW = (re.compile(tag.pattern + rb"(?![^>]*\sr\s*=)") for tag in (_CELL, _ROW))
_IS_SHARED = re.compile(rb"""\st\s*=\s*["']s["']""")
_SHARED_USE = re.compile(_IS_SHARED.pattern + rb"[^>]*>\s*" + _TAG + rb"v>(\d{1,9})<")
_EMPTY_TEXT_BYTES = len("><t></t></si>")

_ERROR_TYPE = re.compile(rb"""(\st\s*=\s*["'])e(["'])""")
_FORMULA = re.compile(_TAG + rb"f[\s/>]")
_FORMULA_WITHOUT_VALUE = re.compile(
    rb"<((?:[^\s<>:/]+:)?)c(\s[^<>]*|)>\s*<\1f[\s/>][^<]*(?:</\1f>\s*)?(<\1v[^<>]*>(0?)(?:</\1v>)?)?\s*</\1c>"
)
_TO_BE_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](1|true)|calc(OnSave|Completed)=["'](0|false)""")
# Times filled down reach 24:00 as 0.9999999999999, which the library would read as 00:00.
_NEARLY_ONE = re.compile(rb"v>0\.9{11}\d*<")


class Sheet(NamedTuple):
    name: str
    is_visible: bool
    rows: Callable[[], Iterator[tuple[int, list[str]]]]


def vetted(archive: zipfile.ZipFile) -> IO[bytes]:
    """A copy of an .xlsx workbook that is within the limits, and in which no failed cell looks blank or 0."""
    parts = {part.filename: part for part in archive.infolist() if part.filename.endswith((".xml", ".rels"))}
    size = _Size(sum(part.file_size for part in parts.values()))
    # Excel keeps a chain of the cells that it has calculated. Libraries store 0, and leave the rest to it.
    is_stale = "xl/calcChain.xml" not in parts and any(
        any(map(_TO_BE_CALCULATED.search, _pieces(open_member(archive, name))))
        for name in parts
        if name.lower().endswith("workbook.xml")
    )
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as out:
        for name in sorted(parts, key=lambda name: not _holds_shared_texts(name)):
            span = _Span()
            with open_member(archive, name) as source, out.open(name, "w") as target:
                for piece in _pieces(source):
                    if _holds_shared_texts(name):
                        size.add_texts(piece)
                    else:
                        span.add(piece)
                        size.add_uses(piece)
                    target.write(_failures_as_text(_NEARLY_ONE.sub(b"v>1<", piece), is_stale))
    copy.seek(0)
    return copy


def check_size(size: int) -> None:
    if size > limits.WORKBOOK_BYTES:
        raise too_big(f"unpacks to more than the limit of {limits.WORKBOOK_BYTES // limits.MIB} MiB")


def check_span(width: int, height: int) -> None:
    check_width(width)
    if width * height > limits.WORKBOOK_CELLS:
        raise too_big(f"has a sheet that spans more than the limit of {limits.WORKBOOK_CELLS:,} cells")


def too_big(fault: str) -> Unreadable:
    return Unreadable("past_limit", f"The workbook {fault}.", "Save the table as CSV, or split it.")


def _holds_shared_texts(name: str) -> bool:
    return name.lower().endswith("sharedstrings.xml")


def _pieces(source: IO[bytes]) -> Iterator[bytes]:
    """The XML, cut before a cell, or else before a tag."""
    rest = b""
    while chunk := source.read(limits.MIB):
        text = rest + chunk
        cut = last.end() - 1 if (last := _LAST_CELL.match(text)) else text.rfind(b"<")
        text, rest = text[: max(cut, 0)], text[max(cut, 0) :]
        if len(rest) > 2 * limits.LINE_BYTES:
            raise _long_cell()
        yield text
    yield rest


def _long_cell() -> Unreadable:
    return too_big(f"has a cell longer than the limit of {limits.LINE_BYTES:,} bytes")


class _Size:
    """A text is stored once for all the cells that have it, and the library copies it into each."""

    def __init__(self, unpacked_bytes: int):
        self._bytes = 0
        self._lengths = array("l", [])
        self._longest = 0
        self._add(unpacked_bytes)

    def add_texts(self, xml: bytes) -> None:
        end_of_last, *texts = _SHARED_TEXT.split(xml)
        if self._lengths:
            self._lengths[-1] += len(end_of_last)
        self._lengths.extend([len(text) - _EMPTY_TEXT_BYTES for text in texts])
        self._longest = max([self._longest, *self._lengths[-len(texts) - 1 :]])
        if self._longest > limits.LINE_BYTES:
            raise _long_cell()
        if len(self._lengths) > limits.WORKBOOK_CELLS:
            raise too_big(f"has more texts than the limit of {limits.WORKBOOK_CELLS:,} cells")

    def add_uses(self, xml: bytes) -> None:
        count = len(self._lengths)
        uses = [place for place in map(int, _SHARED_USE.findall(xml)) if place < count]
        # A use that is spelled in any other way is taken to be of the longest.
        others = len(_IS_SHARED.findall(xml)) - len(uses)
        self._add(sum(max(self._lengths[place], 0) for place in uses) + others * self._longest)

    def _add(self, count: int) -> None:
        self._bytes += count
        check_size(self._bytes)


class _Span:
    """The library holds a sheet as a full rectangle, so one stray cell far away could take all memory."""

    def __init__(self) -> None:
        self._last_column = self._last_row = 0
        # A row or a cell that does not give its place follows the one before.
        self._unplaced_rows = self._most_unplaced = self._unplaced_in_row = 0

    def add(self, xml: bytes) -> None:
        if references := _REFERENCE.findall(xml):
            letters, numbers = map(set, zip(*references, strict=True))
            self._last_column = max(self._last_column, *map(_column_number, letters))
            self._last_row = max(self._last_row, *(int(number.lstrip(b"0")[:12] or 0) for number in numbers))
        self._unplaced_rows += len(_UNPLACED_ROW.findall(xml))
        if _UNPLACED_CELL.search(xml):
            counts = [len(_UNPLACED_CELL.findall(row)) for row in _ROW.split(xml)]
            counts[0] += self._unplaced_in_row
            self._most_unplaced, self._unplaced_in_row = max(self._most_unplaced, *counts), counts[-1]
        check_span(self._last_column + self._most_unplaced, self._last_row + self._unplaced_rows)


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters[:7].upper())))


def _failures_as_text(xml: bytes, is_stale: bool) -> bytes:
    """The library reads #N/A, and a formula that was never calculated, as blanks."""

    def uncalculated(cell: re.Match[bytes]) -> bytes:
        prefix, attributes, value, zero = cell.groups()
        if not is_stale and (zero or (value and re.search(rb"""["']str["']""", attributes))):
            return cell[0]  # calculated, as 0 or as empty text
        place = b"".join(found[0] for found in _REFERENCE.finditer(attributes))
        return b'<%bc%b t="str"><%bv>%b</%bv></%bc>' % (
            prefix,
            place,
            prefix,
            UNCALCULATED.encode(),
            prefix,
            prefix,
        )

    xml = _ERROR_TYPE.sub(rb"\1str\2", xml)
    return _FORMULA_WITHOUT_VALUE.sub(uncalculated, xml) if _FORMULA.search(xml) else xml
