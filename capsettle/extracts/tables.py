"""One file, in any form that tables take, read against a declaration."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from pathlib import Path

from capsettle.extracts.cells import Field, insert_cells, insert_plain
from capsettle.extracts.declarations import Column, Extract
from capsettle.extracts.grids import TOTAL_LABEL, Grid, Header, cell_types
from capsettle.extracts.notes import Unreadable, shown
from capsettle.extracts.parquet_files import ParquetGrid, is_parquet
from capsettle.extracts.spellings import folded
from capsettle.extracts.text_files import TextGrid
from capsettle.extracts.workbooks import WorkbookGrid, is_workbook
from capsettle.extracts.workspace import Workspace
from capsettle.problems import counted
from capsettle.sql import literal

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


def read_file(work: Workspace, path: Path, extract: Extract, target: str) -> int:
    """Insert the file's rows into `target`, and count them."""
    grid = open_grid(work, path)
    return read_extract(work, grid, find_header(grid, extract.columns, extract.name), extract, target)


def read_extract(work: Workspace, grid: Grid, header: Header, extract: Extract, target: str) -> int:
    fields = match_fields(header, extract.columns)
    require_columns(header, fields)
    report_extra_columns(work, header, fields)
    if header.delimiter != ";" and (scan := grid.scan(header)):
        count = insert_plain(work, target, scan[0], fields)
        if count == scan[1]:
            return count
        if count:  # Blank lines or line breaks in values have put the line numbers out.
            work.connection.execute(f"delete from {target} where source_file = {literal(work.file)}")
    return insert_cells(work, target, data_cells(work, grid, header, fields), fields, header.delimiter)


def data_cells(work: Workspace, grid: Grid, header: Header, fields: Sequence[Field]) -> str:
    """The cells below the header, less empty rows, comments, repeated headers and totals."""
    cells = grid.cells(header)
    present = [field for field in fields if field.heading]
    whole_row = f"concat({', '.join(cell_types(header))})"
    is_header = " and ".join(f"trim({field.cell}, ' \ufeff') = {literal(field.label)}" for field in present)
    work.connection.execute(
        rf"""delete from {cells} where regexp_full_match({whole_row}, '[\s\pZ\x1a]*')
        or ({is_header or "false"}) or (c0 ^@ '# ' and c0 = {whole_row})"""
    )

    # A total has its label, perhaps some sums, and lacks something that would say what it is a row of.
    described = [field for field in present if not (field.column.number and field.column.number.decimals)]
    lacks = [f"coalesce(trim({field.cell}), '') = ''" for field in described if not field.column.optional] + [
        _is_label(field.cell) for field in described if field.column.type != "text"
    ]
    only_label = " and ".join(f"coalesce({_is_label(field.cell)}, true)" for field in described) or "true"
    has_label = " or ".join(map(_is_label, list(cell_types(header))[:10]))
    totals = work.rows(
        f"delete from {cells} where ({has_label}) and ({' or '.join([*lacks, only_label])}) returning line"
    )
    if totals:
        message = f"Passed over {counted(len(totals), 'total row')}."
        work.find("info", "total_row", message, line=min(totals)[0])
    return cells


def _is_label(cell: str) -> str:
    return f"regexp_full_match({cell}, '{TOTAL_LABEL}')"


def _headings(column: Column) -> tuple[set[str], set[str]]:
    units = ("", *_UNITS.get(column.type, ()))
    others = list(column.other_names)
    if short := re.fullmatch(r"is_(.+)|(.+)_(?:id|mw|mwh)", column.name):
        others.append(short[1] or short[2])
    own = {folded(column.name) + unit for unit in units}
    return own, {folded(name) + unit for name in others for unit in units}


def report_extra_columns(work: Workspace, header: Header, fields: Sequence[Field]) -> None:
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
    if extra:
        message = f"Passed over {counted(len(extra), 'extra column')}: {shown(', '.join(extra))}."
        work.find("info", "extra_columns", message, line=line, column=extra[0])
