"""Delimited text, packed or not, in any usual encoding."""

import codecs
import csv
import gzip
import io
import re
import zlib
from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, islice
from pathlib import Path

from capsettle.extracts import limits
from capsettle.extracts.grids import RAGGED, SAMPLE_ROWS, Grid, Header, Scan, cell_types, check_width, damaged
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.workspace import Workspace, long_line
from capsettle.sql import literal

DELIMITERS = ",;\t|"

# How many cells past the header's last DuckDB makes room for, and how many empty lines it may pass over.
_SPARE_CELLS = 3
_EMPTY_LINES = 20_000
# In a smaller file, numbering the spellings costs more than it saves.
NUMBERED_FROM_LINES = 200_000

_ROW_END = re.compile(rb'(?:[^"\n]++|"[^"]*+")*+\n')
_WEB_PAGE = re.compile(r"\s*<(!doctype|html|head|body|\?xml|h1|title)", re.I)


@dataclass(frozen=True)
class _Survey:
    start: bytes
    end: bytes
    encoding: str
    last_line: int
    # Line breaks in quotes may join a whole chunk into one row, which DuckDB would not hold to the limit.
    may_have_long_row: bool
    # The letter that DuckDB is told stands for null.
    has_null_mark: bool


class TextGrid(Grid):
    def __init__(self, work: Workspace, path: Path, *, only_top: bool = False):
        """With `only_top` the file is looked at just far enough to find its header."""
        super().__init__(work)
        self.path = path
        self._survey = _surveyed(islice(chunks_of(path), 1 if only_top else None))
        self._encoding = self._survey.encoding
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
        is_odd = (
            b' "' in start or has_lone_return or self._survey.may_have_long_row or self._survey.has_null_mark
        )
        return not (is_odd or self._encoding.startswith("utf-16"))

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

    def scan(self, header: Header) -> Scan | None:
        if not self.suits_duckdb:
            return None
        return self._numbered(header) or self._in_place(header)

    def _numbered(self, header: Header) -> Scan | None:
        width, count = len(header.names), self._survey.last_line - header.line
        last_row = self._survey.end.rstrip(b"\r\n").rpartition(b"\n")[2]
        # A note or a total at the end would be met only when all the work was done.
        if count < NUMBERED_FROM_LINES or last_row.count(header.delimiter.encode()) != width - 1:
            return None
        from capsettle.extracts.splitting import split

        with _open(self.path) as file:
            if self._encoding == "utf-8-sig":
                file.read(len(codecs.BOM_UTF8))
            for _ in range(header.line):
                file.readline()
            spellings = split(self.work, file, width, header.delimiter, self._encoding.removesuffix("-sig"))
        if not spellings:
            return None
        spellings = replace(spellings, first_line=header.line + 1)
        texts = {cell: cell for cell in spellings.tables} | {"length": f"'{width}'", "spare": "''"}
        top = spellings.with_texts(f"(from {spellings.rows} where rowid < {SAMPLE_ROWS})")
        relation = spellings.with_texts(spellings.numbered_lines)
        return Scan(relation, count, texts, has_lines=True, top=top, spellings=spellings)

    def _in_place(self, header: Header) -> Scan:
        width = len(header.names)
        given = [f"n{index}" for index in range(width + _SPARE_CELLS)]
        texts = {f"c{index}": f"nullif({name}, '')" for index, name in enumerate(given[:width])}
        encoding = (
            "latin-1" if self._encoding == "cp1252" else "utf-8"
        )  # DuckDB refuses where Windows-1252 differs.
        # No cell is null but those that the row lacks.
        options = f"null_padding = true, nullstr = chr(1), encoding = '{encoding}'"
        cells = ", ".join(f"{text} as {name}" for name, text in texts.items())
        types, packed = dict.fromkeys(given, "varchar"), _is_packed(self.path)

        def relation(buffer_lines: int) -> str:
            source = self.work.csv_scan(
                [self.path], types, header.delimiter, header.line, packed, options, buffer_lines
            )
            return f"(select *, {cells} from {source})"

        spare = f"concat_ws({literal(header.delimiter)}, {', '.join(given[width:])})"
        return Scan(
            # Large buffers are quicker through a large file, and slower to start.
            relation(32 if self._survey.last_line > 500_000 else 8),
            self._survey.last_line - header.line,
            texts | {"length": f"list_count([{', '.join(given)}])::varchar", "spare": spare},
            lambda count: self._line(header, count),
            is_ragged=f"n{width - 1} is null or (n{width} is not null and concat({', '.join(given[width:])}) <> '')",
            stored={cell: (name, "VARCHAR") for cell, name in zip(texts, given, strict=False)},
            top=relation(8),
        )

    def _line(self, header: Header, count: int) -> str | None:
        """DuckDB passes over empty lines, and takes a line break in quotes as part of its row."""
        lacking, empty = self._survey.last_line - header.line - count, []
        if 0 < lacking <= _EMPTY_LINES:
            lines = islice(_empty_lines(self.path), lacking + header.line)
            empty = [line for line in lines if header.line < line < self._survey.last_line]
        if len(empty) != lacking:
            return None

        def passed_over(first: int, last: int) -> str:
            if first == last:
                return str(first)
            middle = (first + last) // 2
            rows_above = empty[middle] - header.line - 1 - middle
            return f"if(rowid < {rows_above}, {passed_over(first, middle)}, {passed_over(middle + 1, last)})"

        return f"(rowid + {header.line + 1} + {passed_over(0, lacking)})::integer"

    def cells(self, header: Header) -> str:
        width = len(header.names)
        rows = (
            [line, *row[:width], *[""] * (width - len(row)), len(row), header.delimiter.join(row[width:])]
            for line, row in self._records(header)
            if row
        )
        types = {"line": "integer", **cell_types(header), **dict.fromkeys(RAGGED, "varchar")}
        return self.work.table_of("cells", types, rows)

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
    encoding = _surveyed(chunks_of(path)).encoding
    if any(islice(_lines(path, encoding), most_lines, None)):
        raise Unreadable("past_limit", f"It has more than the limit of {most_lines:,} lines.", fix)
    return _lines(path, encoding)


def _lines(path: Path, encoding: str) -> Iterator[str]:
    with io.TextIOWrapper(_open(path), encoding, "replace", newline="") as file:
        yield from file


def _empty_lines(path: Path) -> Iterator[int]:
    lines, rest = 1, b""
    for chunk in chunks_of(path):
        text, at = rest + chunk, 0
        for match in re.finditer(rb"\n(?=\r?\n)", text):
            lines, at = lines + text.count(b"\n", at, match.end()), match.end()
            yield lines
        last = max(text.rfind(b"\n"), at)
        lines, rest = lines + text.count(b"\n", at, last), text[last:]


def _surveyed(chunks: Iterable[bytes]) -> _Survey:
    """One pass over the bytes, which learns their encoding, counts the lines and holds them to the limits."""
    start, end, line_ends, open_line = b"", b"", 0, 0
    quotes, may_have_long_row, has_null_mark = 0, False, False
    decoder, is_utf8 = codecs.getincrementaldecoder("utf-8")(), True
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
        if is_utf8 and (decoder.getstate()[0] or not chunk.isascii()):
            try:
                decoder.decode(chunk, final=len(chunk) < limits.LINE_BYTES)
            except UnicodeDecodeError:
                is_utf8 = False
        has_null_mark |= b"\x01" in chunk
        line_ends += _count_of_line_ends(chunk)
        start, end = start or chunk, (end + chunk[-512:])[-512:]
    trailing = end[len(end.rstrip(b"\r\n")) :].count(b"\n")
    encoding = _encoding_of(start) if is_utf8 or _encoding_of(start) != "utf-8" else "cp1252"
    return _Survey(start, end, encoding, line_ends - trailing + 1, may_have_long_row, has_null_mark)


def _count_of_line_ends(chunk: bytes) -> int:
    if len(chunk) < limits.LINE_BYTES:
        return chunk.count(b"\n")
    import numpy as np  # Five times as quick, once it has been imported.

    return int(np.count_nonzero(np.frombuffer(chunk, np.uint8) == ord("\n")))


def chunks_of(path: Path) -> Generator[bytes, None, None]:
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
