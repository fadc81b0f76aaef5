"""What every form of table has in common: a header somewhere near the top, and rows of text below it."""

import re
import stat
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from capsettle.extracts import limits
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.workspace import Workspace

BARE_TOTAL = "(grand |sub-?)?totals?"
TOTAL_LABEL = r"(?i)\s*((grand|sub)[- ]?)?(totals?|sum)( .*|:)?\s*"
# How many cells a row has, and those past the header's last.
RAGGED = ("length", "spare")
# How many of the first rows show a file's forms of dates and numbers.
SAMPLE_ROWS = 200


@dataclass(frozen=True)
class Header:
    """A row that may be the header. Data starts on the line after it."""

    line: int
    names: tuple[str, ...]
    delimiter: str = ""
    sheet: str = ""

    @property
    def labels(self) -> list[str]:
        """What users call each column, even one with no heading."""
        return [name or f"column {place}" for place, name in enumerate(self.names, 1)]


@dataclass(frozen=True)
class Spellings:
    """Cells as numbers. `rows` has a row for each line, in which `k0` stands for the cell `c0`, and so on."""

    rows: str
    # For each cell, a table of its distinct texts and their numbers.
    tables: Mapping[str, str]
    first_line: int = 1

    @property
    def numbered_lines(self) -> str:
        return f"(select *, (rowid + {self.first_line})::integer as line from {self.rows})"

    def key_of(self, cell: str) -> str:
        return f"k{cell.removeprefix('c')}"

    def with_texts(self, numbers: str, cells: Iterable[str] = ()) -> str:
        """A relation of numbers, joined to the texts of these cells or of all."""
        joins = (
            f"inner join {self.tables[cell]} using ({self.key_of(cell)})" for cell in cells or self.tables
        )
        return f"(from {numbers} {' '.join(joins)})"


@dataclass(frozen=True)
class Scan:
    """A relation of cells that any number of cores may read, and how its rows are then given their lines."""

    relation: str
    row_count: int
    # Each cell's text, in SQL that costs nothing in the rows where it is not asked for.
    texts: Mapping[str, str]
    # From the number of rows found, the SQL for a line in a table of them. None if that cannot be told.
    line: Callable[[int], str | None] = lambda _: "line"
    has_lines: bool = False
    is_ragged: str = "false"
    # The column and the type behind each cell.
    stored: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    # The same relation, if there is a form of it that gives its first rows sooner.
    top: str = ""
    # What the relation is made of, if its cells have been numbered.
    spellings: Spellings | None = None

    @classmethod
    def of(cls, work: Workspace, cells: str, names: Iterable[str]) -> "Scan":
        """Of a relation that has a `line`."""
        count = work.value(f"select count(*) from {cells}")
        return cls(cells, count, {name: name for name in names}, has_lines=True)


class Grid(ABC):
    """A file as relations of `line` and the text cells `c0`, `c1` and so on, in which empty text is null."""

    def __init__(self, work: Workspace):
        self.work = work

    @abstractmethod
    def top_rows(self) -> list[Header]:
        """Each way to read each of the first rows."""

    @abstractmethod
    def cells(self, header: Header) -> str:
        """A working table of the rows below the header. Those of delimited text have `RAGGED` too."""

    def scan(self, header: Header) -> Scan | None:
        """The same rows, read in place, where DuckDB can."""
        return None

    def header(self, score: Callable[[Sequence[str]], int], name: str = "") -> Header:
        """The first of the rows that score highest. `name` is what the table is called."""
        rows = self.top_rows()
        if not rows:
            raise empty_file()
        return max(rows, key=lambda row: (score(row.names), not row.names[0].startswith("#")))


def cell_types(header: Header) -> dict[str, str]:
    return {f"c{index}": "varchar" for index in range(len(header.names))}


def is_total_label(text: str) -> bool:
    return bool(re.fullmatch(TOTAL_LABEL, text))


def check_width(width: int, line: int | None = None) -> None:
    if width > limits.COLUMNS:
        message = f"There are {width:,} columns, and the limit is {limits.COLUMNS:,}."
        raise Unreadable(
            "past_limit", message, "Remove the columns that are not needed, or split the file.", line
        )


def require_ordinary_file(path: Path) -> None:
    """A pipe or a device could keep a reader waiting for ever."""
    if not stat.S_ISREG(path.stat().st_mode):
        raise Unreadable("unreadable_file", "This is not an ordinary file.", "Save the data as a file.")


def empty_file() -> Unreadable:
    return Unreadable("empty_file", "The file is empty.", "Export it again, or take it out of the folder.")


def damaged(what: str) -> Unreadable:
    return Unreadable(
        "unreadable_file",
        f"This is not a whole {what}: it is damaged, cut short or something else under that name.",
        "Download or export it again.",
    )
