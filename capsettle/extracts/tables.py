"""One file, in any form that tables take, read against a declaration."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path

import duckdb

from capsettle.extracts.cells import Field, as_raw, typed_cells, typed_rows
from capsettle.extracts.declarations import Column, Extract
from capsettle.extracts.grids import Grid, Header
from capsettle.extracts.notes import Unreadable, shown
from capsettle.extracts.parquet_files import ParquetGrid, is_parquet
from capsettle.extracts.sifting import sift
from capsettle.extracts.spellings import folded
from capsettle.extracts.text_files import TextGrid
from capsettle.extracts.workbooks import WorkbookGrid, is_workbook
from capsettle.extracts.workspace import Workspace
from capsettle.problems import counted

# What a heading may add to its column's name without changing the meaning.
_UNITS = {
    "mw": ("mw",),
    "mwh": ("mwh",),
    "kwh": ("kwh",),
    "price": ("mwh", "mwday", "cad"),
    "dollars": ("cad",),
    "date": ("est",),
    "hour": ("est",),
    "timestamp": ("est",),
}


def open_grid(work: Workspace, path: Path) -> Grid:
    """The content says what form a file has: browsers and people rename files freely."""
    if is_parquet(path):
        return ParquetGrid(work, path)
    return WorkbookGrid(work, path) if is_workbook(path) else TextGrid(work, path)


def find_header(grid: Grid, columns: Sequence[Column], name: str = "") -> Header:
    known = {spelling for column in columns for spellings in _headings(column) for spelling in spellings}
    return grid.header(lambda names: len(known.intersection(map(folded, names))), name)


def match_fields(header: Header, columns: Sequence[Column]) -> list[Field]:
    """Each column with its cell, or with none if the header lacks it. Its own name beats another."""
    headings = [folded(name) for name in header.names]
    own_names = {folded(column.name) for column in columns}
    fields = []
    for column in columns:
        own, others = _headings(column)
        places = [index for index, heading in enumerate(headings) if heading in own] or [
            index for index, heading in enumerate(headings) if heading in others - own_names
        ]
        if len(places) > 1:
            names = " and ".join(repr(shown(header.names[index])) for index in places[:3])
            message = f"More than one column could be {column.name}: {names}."
            raise Unreadable("repeated_column", message, "Remove or rename all but one.", header.line or None)
        fields.append(Field(column, f"c{places[0]}", header.names[places[0]]) if places else Field(column))
    return fields


def missing_columns(fields: Sequence[Field]) -> list[str]:
    return [field.column.name for field in fields if not field.heading and not field.column.optional]


def require_columns(header: Header, fields: Sequence[Field], fix: str | None = None) -> None:
    missing = missing_columns(fields)
    fix = fix or f"Name the columns in a header row: {', '.join(field.column.name for field in fields)}."
    if not any(field.heading for field in fields):
        raise Unreadable("no_header", "No row near the top names any of the columns.", fix)
    if missing:
        found = shown(", ".join(filter(None, header.names)))
        message = f"The header lacks {', '.join(missing)}. It has: {found}."
        raise Unreadable("missing_column", message, fix, header.line or None, missing[0])


def extract_rows(work: Workspace, path: Path, extract: Extract) -> str:
    """A relation in the shape of the extract's raw table."""
    grid = open_grid(work, path)
    header = find_header(grid, extract.columns, extract.name)
    fields = match_fields(header, extract.columns)
    require_columns(header, fields)
    report_extra_columns(work, header, fields, extract.unknown_column)
    return as_raw(work, table_rows(work, grid, header, fields), extract.columns)


def table_rows(work: Workspace, grid: Grid, header: Header, fields: Sequence[Field]) -> str:
    """The typed rows below the header. DuckDB splits them into cells where it can, and Python where it cannot."""
    if scan := grid.scan(header):
        try:
            if rows := typed_rows(
                work, scan, fields, header.delimiter, lambda odd, last: sift(work, odd, header, fields, last)
            ):
                return rows
        except (duckdb.OutOfMemoryException, duckdb.InterruptException, duckdb.FatalException):
            raise
        except (duckdb.Error, UnicodeDecodeError):
            pass  # The other way either copes, or names the fault.
    return typed_cells(work, data_cells(work, grid, header, fields), fields, header.delimiter)


def data_cells(work: Workspace, grid: Grid, header: Header, fields: Sequence[Field]) -> str:
    """A table of the cells below the header, less the rows that are no data."""
    cells = grid.cells(header)
    sift(work, cells, header, fields)
    return cells


def _headings(column: Column) -> tuple[set[str], set[str]]:
    units = ("", *_UNITS.get(column.type, ()))
    others = list(column.other_names)
    if short := re.fullmatch(r"is_(.+)|(.+)_(?:id|mw|mwh)", column.name):
        others.append(short[1] or short[2])
    own = {folded(column.name) + unit for unit in units}
    return own, {folded(name) + unit for name in others for unit in units}


def report_extra_columns(work: Workspace, header: Header, fields: Sequence[Field], risk: str = "") -> None:
    """With a `risk`, each is a warning that says so."""
    used = {field.heading for field in fields}
    absent = {folded(field.column.name): field.column.name for field in fields if not field.heading}
    extra = [name for name in header.names if name and name not in used]
    line = header.line or None
    for name in list(extra):
        if near := get_close_matches(folded(name), absent, 1, 0.75):
            extra.remove(name)
            message = f"This column is not read, and {absent[near[0]]} is taken as blank."
            fix = f"If it is {absent[near[0]]}, rename it."
            work.find("warning", "misspelled_column", message, fix, line=line, column=name)
    if risk:
        fix = "Remove the column if no amount rests on it."
        if absent:
            fix = f"If it is {' or '.join(absent.values())}, rename it. {fix}"
        for name in extra:
            message = f"This column is not read. {risk}"
            work.find("warning", "unknown_column", message, fix, line=line, column=name)
    elif extra:
        message = f"Passed over {counted(len(extra), 'extra column')}: {shown(', '.join(extra))}."
        work.find("info", "extra_columns", message, line=line, column=extra[0])
