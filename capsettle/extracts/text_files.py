"""Delimited text, packed or not, in any usual encoding."""

import codecs
import csv
import gzip
import io
import re
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import accumulate, islice
from pathlib import Path

import duckdb

from capsettle.extracts import limits
from capsettle.extracts.grids import Grid, Header, cell_types, check_width, damaged, is_total_label
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.workspace import Workspace, long_line
from capsettle.problems import counted

DELIMITERS = ",;\t|"

# A last row that may be a total needs a closer look.
MENTIONS_TOTAL = re.compile(rb"(?i)\b(sub)?(totals?|sum)\b")

_ROW_END = re.compile(rb'(?:[^"\n]++|"[^"]*+")*+\n')
_WEB_PAGE = re.compile(r"\s*<(!doctype|html|head|body|\?xml|h1|title)", re.I)


@dataclass(frozen=True)
class _Survey:
    start: bytes
    end: bytes
    last_line: int
    # Line breaks in quotes may join a whole chunk into one row, which DuckDB would not hold to the limit.
    may_have_long_row: bool


class TextGrid(Grid):
    def __init__(self, work: Workspace, path: Path, *, only_top: bool = False):
        """With `only_top` the file is looked at just far enough to find its header."""
        super().__init__(work)
        self.path = path
        self._survey = _surveyed(islice(chunks_of(path), 1 if only_top else None))
        self._encoding = _encoding_of(self._survey.start)
        text = self._survey.start.decode(self._encoding, "replace")
        self.top_lines = list(islice(io.StringIO(text, newline=""), limits.TITLE_LINES + 1))
        if _WEB_PAGE.match(text):
            raise web_page()
        if "\0" in text:
            raise damaged("text file")

    @property
    def ends_with_line_end(self) -> bool:
        return self._survey.end.rstrip(b"\0").endswith((b"\n", b"\r"))

    @property
    def suits_duckdb(self) -> bool:
        """Whether DuckDB's reader would split the file's start into the same cells as Python's."""
        start = self._survey.start
        has_lone_return = b"\r" in start and re.search(rb"\r(?!\n|$)", start)
        is_odd = b' "' in start or has_lone_return or self._survey.may_have_long_row
        return self._encoding.startswith("utf-8") and not is_odd

    def top_rows(self) -> list[Header]:
        csv.field_size_limit(max(csv.field_size_limit(), 2 * limits.LINE_BYTES))
        rows = []
        for index, line in enumerate(self.top_lines):
            present = sorted((mark for mark in DELIMITERS if mark in line), key=line.count, reverse=True)
            for delimiter in present or ",":
                # A heading may hold a line break.
                reader = csv.reader(
                    self.top_lines[index : index + 20], delimiter=delimiter, skipinitialspace=True
                )
                names = tuple(name.strip() for name in next(reader))
                check_width(len(names), index + 1)
                if any(names):
                    rows.append(Header(index + reader.line_num, names, delimiter))
        return rows

    def scan(self, header: Header) -> tuple[str, int] | None:
        return None if MENTIONS_TOTAL.search(self._survey.end) else self._scan(header)

    def cells(self, header: Header) -> str:
        if scan := self._scan(header):
            try:
                table = self.work.table("cells", f"from {scan[0]}")
                if self.work.value(f"select count(*) from {table}") == scan[1]:
                    return table
            except duckdb.InvalidInputException:
                pass  # The slower reading below either copes or names the line.
        return self.work.table_of("cells", {"line": "integer", **cell_types(header)}, self._rows(header))

    def _scan(self, header: Header) -> tuple[str, int] | None:
        if not self.suits_duckdb:
            return None
        scan = self.work.csv_scan(
            [self.path], cell_types(header), header.delimiter, header.line, _is_packed(self.path)
        )
        line = f"(ordinality + {header.line})::integer as line"
        relation = f"(select {line}, * exclude (ordinality) from {scan} with ordinality)"
        return relation, self._survey.last_line - header.line

    def _rows(self, header: Header) -> Iterator[list[object]]:
        width = len(header.names)
        needed = max((index + 1 for index, name in enumerate(header.names) if name), default=width)
        for line, row in self._records(header):
            if len(row) != width:
                filled = [cell for cell in row if cell.strip()]
                if not filled or filled[0].startswith("# "):
                    continue
                is_short = len(row) < needed and not is_total_label(filled[0])
                if is_short or "".join(row[width:]).strip():
                    self._refuse_length(header, line, row, is_short)
                    continue
                row = (row + [""] * width)[:width]
            yield [line, *row]

    def _refuse_length(self, header: Header, line: int, row: list[str], is_short: bool) -> None:
        message = f"The row has {counted(len(row), 'field')}, and the header has {len(header.names):,}."
        if is_short:
            code, fix = (
                "row_cut_short",
                "Complete the row. If it is the last, download or export the file again.",
            )
        else:
            code, fix = "row_too_long", f"Put quotes around any value that holds {header.delimiter!r}."
        self.work.refuse(code, message, fix, line=line, value=header.delimiter.join(row))

    def _records(self, header: Header) -> Iterator[tuple[int, list[str]]]:
        space_after_quote = re.compile(rf'" +(?=[{header.delimiter}\r\n]|$)')
        line, length = header.line + 1, 0

        def lines() -> Iterator[str]:
            nonlocal length
            for text in islice(_lines(self.path, self._encoding), header.line, None):
                # Line breaks in quotes could make one row of the whole file.
                if length > 2 * limits.LINE_BYTES:
                    raise csv.Error
                length += len(text)
                yield space_after_quote.sub('"', text) if '" ' in text else text

        reader = csv.reader(lines(), delimiter=header.delimiter, skipinitialspace=True, strict=True)
        try:
            for row in reader:
                if reader.line_num + header.line > line and sum(map(len, row)) > limits.LINE_BYTES:
                    raise long_line(line)
                yield line, row
                line, length = header.line + reader.line_num + 1, 0
        except csv.Error:
            raise Unreadable(
                "unclosed_quote",
                "A quoted value does not end where it should.",
                "Close it, and double any quote inside a value. If the file is cut short, get it again.",
                line,
            ) from None


def lines_of(path: Path) -> Iterator[str]:
    """Of a file of records. None is given before the whole file is known to be within the limits."""
    most_lines, most_bytes = limits.RECORD_FILE_LINES, limits.RECORD_FILE_BYTES
    fix = "Check that it is the right file, or split it."
    if is_larger(path, most_bytes):
        raise Unreadable("past_limit", f"It is larger than the limit of {most_bytes // limits.MIB} MiB.", fix)
    encoding = _encoding_of(_surveyed(chunks_of(path)).start)
    if any(islice(_lines(path, encoding), most_lines, None)):
        raise Unreadable("past_limit", f"It has more than the limit of {most_lines:,} lines.", fix)
    return _lines(path, encoding)


def _lines(path: Path, encoding: str) -> Iterator[str]:
    # A file that starts as ASCII may turn out further down not to be UTF-8.
    if encoding == "utf-8":
        try:
            for _ in codecs.iterdecode(chunks_of(path), "utf-8"):
                pass
        except UnicodeDecodeError:
            encoding = "cp1252"
    with io.TextIOWrapper(_open(path), encoding, "replace", newline="") as file:
        yield from file


def _surveyed(chunks: Iterable[bytes]) -> _Survey:
    """One pass over the bytes, which counts the lines and holds them to the limits."""
    start, end, line_ends, open_line = b"", b"", 0, 0
    quotes, may_have_long_row = 0, False
    for chunk in chunks:
        # No line inside a chunk can be too long, so only those that cross chunks are measured.
        first = re.search(rb"[\r\n]", chunk)
        if open_line + (first.start() if first else len(chunk)) > limits.LINE_BYTES:
            raise long_line(line_ends + 1)
        last = chunk.rfind(b"\n")
        last = max(last, chunk.rfind(b"\r", last + 1))
        open_line = len(chunk) - last - 1 if first else open_line + len(chunk)
        if not may_have_long_row and b'"' in chunk:
            row_end = _ROW_END.match(b'"' * (quotes % 2) + chunk)
            may_have_long_row = len(chunk) == limits.LINE_BYTES and not row_end
            quotes += chunk.count(b'"')
        line_ends += chunk.count(b"\n")
        start, end = start or chunk, (end + chunk[-512:])[-512:]
    trailing = end[len(end.rstrip(b"\r\n")) :].count(b"\n")
    return _Survey(start, end, line_ends - trailing + 1, may_have_long_row)


def chunks_of(path: Path) -> Iterator[bytes]:
    """The file's bytes, unpacked within the limits if it is a gzip archive."""
    try:
        with path.open("rb") as stored:
            file = gzip.GzipFile(fileobj=stored) if _is_packed(path) else stored
            while chunk := file.read(limits.LINE_BYTES):
                most = max(limits.ARCHIVE_RATIO * stored.tell(), limits.ARCHIVE_RATIO_FROM_BYTES)
                if file is not stored and file.tell() > min(most, limits.ARCHIVE_BYTES):
                    raise Unreadable(
                        "past_limit",
                        f"The archive unpacks past the limit of {limits.ARCHIVE_RATIO} times its size, "
                        f"or {limits.ARCHIVE_BYTES // 2**30} GiB.",
                        "If it is really a table, unpack it or split it.",
                    )
                yield chunk
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise damaged("gzip archive") from None


def is_larger(path: Path, limit: int) -> bool:
    """When it is unpacked. That is far quicker to learn than what is in it."""
    sizes = accumulate(map(len, chunks_of(path))) if _is_packed(path) else [path.stat().st_size]
    return any(size > limit for size in sizes)


def decoded(content: bytes) -> str:
    return content.decode(_encoding_of(content), "replace")


def _is_packed(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(2) == b"\x1f\x8b"


def _open(path: Path) -> io.BufferedReader | gzip.GzipFile:
    return gzip.open(path) if _is_packed(path) else path.open("rb")


def web_page() -> Unreadable:
    return Unreadable(
        "not_a_table",
        "This is a web page or an error message, not the data that its name promises.",
        "Download it again, and check that it opens as it should.",
    )


def _encoding_of(start: bytes) -> str:
    if start.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    for offset, encoding in enumerate(("utf-16-be", "utf-16-le")):
        if start[offset:200:2].count(0) > len(start[:200]) * 0.4:
            return encoding
    try:
        codecs.getincrementaldecoder("utf-8")().decode(start, final=len(start) < limits.LINE_BYTES)
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"
