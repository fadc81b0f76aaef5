"""What another engine may read: a file whose every line one regular expression can hold to the plain forms."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from capsettle.extracts import limits
from capsettle.extracts.cells import Field, blank_value
from capsettle.extracts.declarations import Column, Extract
from capsettle.extracts.grids import Grid, Header
from capsettle.extracts.meters.guards import telling_columns
from capsettle.extracts.strict import WORDS
from capsettle.extracts.tables import find_header, match_fields, missing_columns
from capsettle.extracts.text_files import TextGrid
from capsettle.extracts.workspace import Workspace

_DAY = r"20\d\d-\d\d-\d\d"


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


class OutsideReader(Protocol):
    """Another engine, which reads the plain files of some extracts and keeps their rows to itself."""

    extracts: Collection[str]

    def load(
        self, work: Workspace, files: list[PlainFile], on_file: Callable[[str], None]
    ) -> dict[str, PlainFile]:
        """Returns the files that it read, by name."""

    def hand_over_rivals(self, work: Workspace, extract: Extract, table: str) -> None:
        """Move the rows whose key may collide with another's into `table`, which has the other files' rows."""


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


def plain_blank(field: Field) -> str:
    """SQL for what the usual reader stores for a blank cell."""
    return "'actual'" if field.heading and field.column.name == "quality" else blank_value(field.column)


def line_pattern(fields: Sequence[Field], width: int, delimiter: str, *, may_quote: bool = True) -> str:
    """The regular expression of a line of plain cells. DuckDB and Java read it alike."""
    filler = rf'[^"\r\n\x{ord(delimiter):02x}]'
    forms = {f"c{index}": f"{filler}*" for index in range(width)}
    for field in filter(lambda field: field.heading, fields):
        form = plain_pattern(field.column, f'"{delimiter}')
        forms[field.cell] = f"(?:{form}){'?' if field.column.optional else ''}"
    return re.escape(delimiter).join(f'(?:{form}|"{form}")' if may_quote else form for form in forms.values())


def plain_pattern(column: Column, never_in_text: str = "") -> str:
    if column.number:
        return r"-?\d+" + (rf"(\.\d{{1,{column.number.decimals}}}0*)?" if column.number.decimals else "")
    if column.type == "code":
        # A missing reading is no row, which is the usual reader's business.
        return "|".join(re.escape(choice) for choice in column.choices if choice != "missing")
    if column.type == "text":
        # No # first and no +, which spreadsheets' damage has.
        others = rf"\x00-\x1f\x7f-\x{{10ffff}}+{never_in_text}"
        return f"[0-9A-Za-z]([^{others}]{{0,{limits.IDENTIFIER_LENGTH - 2}}}[^ {others}])?"
    return _DAY if column.type == "date" else WORDS[column.type]
