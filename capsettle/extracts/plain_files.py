"""Large CSV files in which every cell is in its plain form, loaded on all cores.

DuckDB numbers a file's lines only when one thread reads it. So files are cut into pieces at line ends, and
each thread loads a batch of pieces. One regular expression holds a whole piece to the plain forms, after
which DuckDB's lenient casts are safe. A file that is anything but plain is left to the careful reader.
"""

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

import duckdb

from capsettle.extracts import limits, manifest
from capsettle.extracts.cells import Field, blank_value, order_faults, plain_pattern
from capsettle.extracts.declarations import Column, Extract
from capsettle.extracts.grids import Grid, Header
from capsettle.extracts.meters.guards import telling_columns
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.tables import find_header, match_fields, missing_columns, report_extra_columns
from capsettle.extracts.text_files import MENTIONS_TOTAL, TextGrid, chunks_of
from capsettle.extracts.workspace import Workspace
from capsettle.sql import identifier, literal
from capsettle.warehouse import stamp_of

SMALLEST_FILE_BYTES = 64 * 2**10
BATCH_BYTES = 48 * limits.MIB
MOST_THREADS = 8


@dataclass
class PlainFile:
    name: str
    path: Path
    extract: Extract
    target: str
    row_count: int = 0
    sha256: str = ""
    stamp: str | None = None
    is_plain: bool = True


@dataclass(frozen=True)
class _Layout:
    """What the pieces of one batch have in common."""

    target: str
    delimiter: str
    width: int
    fields: tuple[Field, ...]


@dataclass(frozen=True)
class _Piece:
    file: PlainFile
    layout: _Layout
    path: Path
    size: int
    lines_above: int
    row_count: int


def load_plain_files(
    work: Workspace, files: list[PlainFile], on_file: Callable[[str], None]
) -> dict[str, PlainFile]:
    """Returns the files that were loaded, by name. The others leave no row behind."""
    threads = min(MOST_THREADS, int(work.value("select current_setting('threads')")))
    headers: dict[str, tuple[Header, list[Field]]] = {}
    running: deque[Future[None]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        for batch in _batches(_pieces(work, files, headers, on_file)):
            running.append(pool.submit(_insert, replace(work, connection=work.connection.cursor()), batch))
            if len(running) > threads:
                running.popleft().result()
        for future in running:
            future.result()

    left_over = [file for file in files if file.row_count and not file.is_plain]
    for target in {file.target for file in left_over}:
        names = ", ".join(literal(file.name) for file in left_over)
        work.connection.execute(f"delete from {target} where source_file in ({names})")
    loaded = {file.name: file for file in files if file.is_plain}
    for name in loaded:
        report_extra_columns(replace(work, file=name), *headers[name])
    return loaded


def _pieces(
    work: Workspace,
    files: list[PlainFile],
    headers: dict[str, tuple[Header, list[Field]]],
    on_file: Callable[[str], None],
) -> Iterator[_Piece]:
    paths = (work.scratch / f"piece-{number}.csv" for number in count())
    for file in files:
        found = _header_if_large(work, file)
        if found is None:
            file.is_plain = False
            continue
        on_file(file.name)
        header, fields = headers[file.name] = found
        layout = _Layout(file.target, header.delimiter, len(header.names), tuple(fields))
        for lines in _lines_below(file, header):
            piece = _Piece(
                file, layout, next(paths), len(lines), header.line + file.row_count, lines.count(b"\n")
            )
            piece.path.write_bytes(lines)
            file.row_count += piece.row_count
            yield piece


def _header_if_large(work: Workspace, file: PlainFile) -> tuple[Header, list[Field]] | None:
    with suppress(Unreadable, OSError):
        if not file.path.is_file() or file.path.stat().st_size < SMALLEST_FILE_BYTES:
            return None
        return plain_header(TextGrid(work, file.path, only_top=True), file.extract)
    return None


def plain_header(grid: Grid, extract: Extract) -> tuple[Header, list[Field]] | None:
    """The header and its fields, unless the top of the file already shows that it is not plain."""
    header = find_header(grid, extract.columns, extract.name)
    fields = match_fields(header, extract.columns)
    # Beside semicolons even 1.234 is not plain: it may be a thousand and more.
    if isinstance(grid, TextGrid) and (header.delimiter == ";" or not grid.suits_duckdb):
        return None
    if missing_columns(fields) or telling_columns(header, [field.heading for field in fields]):
        return None
    return header, fields


def line_pattern(fields: Sequence[Field], width: int, delimiter: str, *, may_quote: bool = True) -> str:
    """The regular expression of a line of plain cells. DuckDB and Java read it alike."""
    filler = rf'[^"\r\n\x{ord(delimiter):02x}]'
    forms = {f"c{index}": f"{filler}*" for index in range(width)}
    for field in filter(lambda field: field.heading, fields):
        form = _pattern_within_bounds(field.column) or plain_pattern(field.column, f'"{delimiter}')
        forms[field.cell] = f"(?:{form}){'?' if field.column.optional else ''}"
    return re.escape(delimiter).join(f'(?:{form}|"{form}")' if may_quote else form for form in forms.values())


def _lines_below(file: PlainFile, header: Header) -> Iterator[bytes]:
    """The file's rows, in runs of whole lines. It stops as soon as the file turns out not to be plain."""
    try:
        before, file.stamp = stamp_of(file.path), manifest.lasting_stamp(file.path)
        chunks = chunks_of(file.path)
        waiting = [next(chunks, b"").split(b"\n", header.line)[-1]]
        for chunk in chunks:
            if not file.is_plain or (len(chunk) == limits.LINE_BYTES and b"\n" not in chunk):
                file.is_plain = False
                return
            if len(waiting) * limits.LINE_BYTES >= BATCH_BYTES // 4 and b"\n" in chunk:
                lines, _, chunk = chunk.partition(b"\n")
                yield _with_plain_line_ends(b"".join([*waiting, lines, b"\n"]))
                waiting = []
            waiting.append(chunk)
        last = b"".join(waiting).rstrip(b"\r\n")
        file.sha256 = manifest.content_hash(file.path)
        if MENTIONS_TOTAL.search(last[-512:]) or stamp_of(file.path) != before:
            file.is_plain = False
        elif last:
            yield _with_plain_line_ends(last + b"\n")
    except (Unreadable, OSError):
        file.is_plain = False


def _with_plain_line_ends(lines: bytes) -> bytes:
    return lines.replace(b"\r\n", b"\n") if b"\r" in lines else lines


def _batches(pieces: Iterable[_Piece]) -> Iterator[list[_Piece]]:
    batch: list[_Piece] = []
    size = 0
    for piece in pieces:
        if batch and (size >= BATCH_BYTES or piece.layout != batch[0].layout):
            yield batch
            batch, size = [], 0
        batch.append(piece)
        size += piece.size
    if batch:
        yield batch


def _insert(work: Workspace, batch: list[_Piece]) -> None:
    with work.connection:
        try:
            _hold_to_plain_forms(work, batch)
            pieces = [piece for piece in batch if piece.file.is_plain]
            rows = sum(piece.row_count for piece in pieces)
            is_loaded = not pieces or work.value(_insert_statement(work, pieces)) == rows
        except (duckdb.InvalidInputException, duckdb.ConversionException):
            is_loaded = False
    for piece in batch:
        piece.path.unlink()
        if not is_loaded:
            piece.file.is_plain = False


def _hold_to_plain_forms(work: Workspace, batch: list[_Piece]) -> None:
    layout = batch[0].layout
    pattern = literal(rf"^(?:{line_pattern(layout.fields, layout.width, layout.delimiter)}\n)*$")
    for piece in batch:
        if not work.value(
            f"select regexp_matches(content, {pattern}) from read_text({work.path_literal(piece.path)})"
        ):
            piece.file.is_plain = False


def _insert_statement(work: Workspace, pieces: list[_Piece]) -> str:
    layout = pieces[0].layout
    types = {f"c{index}": "varchar" for index in range(layout.width)}
    types |= {field.cell: field.column.sql_type for field in layout.fields if field.heading}
    scan = work.csv_scan([piece.path for piece in pieces], types, layout.delimiter)

    # Ordinals run on from piece to piece.
    offsets, rows_above = [], 0
    for piece in pieces:
        offsets.append(piece.lines_above - rows_above)
        rows_above += piece.row_count
    names = [literal(piece.file.name) for piece in pieces]
    file, offset = (
        each[0] if len(set(each)) == 1 else f"[{', '.join(each)}][file_index::integer + 1]"
        for each in (names, list(map(str, offsets)))
    )
    values = ", ".join(f"{_value(field)} as {identifier(field.column.name)}" for field in layout.fields)
    faults = [
        *filter(None, map(_range_fault, layout.fields)),
        *(each[1] for each in order_faults(layout.fields)),
    ]
    return f"""insert into {layout.target}
        from (select {values}, {file}, ordinality + {offset} from {scan} with ordinality)
        where case when {" or ".join(faults) or "false"} then error('not plain') else true end"""


def _value(field: Field) -> str:
    blank = f"{blank_value(field.column)}::{field.column.sql_type}"
    if not field.heading:
        return blank
    return f"coalesce({field.cell}, {blank})" if field.column.type == "boolean" else field.cell


def _pattern_within_bounds(column: Column) -> str | None:
    """A pattern that leaves no range to check, where there is a simple one. It is the cheaper of the two."""
    if not column.number:
        return None
    least, most = column.bounds
    if not column.number.decimals and 0 <= least <= most < 100:
        return f"0?(?:{'|'.join(map(str, range(int(least), int(most) + 1)))})"
    if least == -most and most >= 10:
        return plain_pattern(column).replace(r"\d+", rf"\d{{1,{most.adjusted()}}}")
    return None


def _range_fault(field: Field) -> str | None:
    if not field.column.number or _pattern_within_bounds(field.column):
        return None
    least, most = field.column.bounds
    return f"{identifier(field.column.name)} not between {least:f} and {most:f}"
