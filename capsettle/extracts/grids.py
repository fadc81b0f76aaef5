"""What every form of table has in common: a header somewhere near the top, and rows of text below it."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from capsettle.extracts import limits
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.workspace import Workspace

TOTAL_LABEL = r"(?i)\s*((grand|sub)[- ]?)?(totals?|sum)( .*|:)?\s*"


@dataclass(frozen=True)
class Header:
    """A row that may be the header. Data starts on the line after it."""

    line: int
    names: tuple[str, ...]
    delimiter: str = ""
    sheet: str = ""


class Grid(ABC):
    """A file as relations of `line` and the text cells `c0`, `c1` and so on, in which empty text is null."""

    def __init__(self, work: Workspace):
        self.work = work

    @abstractmethod
    def top_rows(self) -> list[Header]:
        """Each way to read each of the first rows."""

    @abstractmethod
    def cells(self, header: Header) -> str:
        """A working table of the rows below the header. Refuses those of the wrong length."""

    def scan(self, header: Header) -> tuple[str, int] | None:
        """A relation that reads the file in place, whose lines are right if it has this many rows."""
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


def empty_file() -> Unreadable:
    return Unreadable("empty_file", "The file is empty.", "Export it again, or take it out of the folder.")


def damaged(what: str) -> Unreadable:
    return Unreadable(
        "unreadable_file",
        f"This is not a whole {what}: it is damaged, cut short or something else under that name.",
        "Download or export it again.",
    )
