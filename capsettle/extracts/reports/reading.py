"""What the readers of all reports share."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import pairwise, zip_longest
from pathlib import Path

from capsettle.extracts.cells import Field, insert_cells
from capsettle.extracts.declarations import Column, Extract
from capsettle.extracts.workspace import Workspace
from capsettle.problems import counted
from capsettle.sql import literal

HOUR = Column("Hour", "hour", other_names=("delivery_hour", "hour_ending", "he"))
AS_PUBLISHED = "Download the report again. If the IESO has changed it, give its figures as your own extract."
IF_NEEDED = "A month or an auction that needs what it lacks will say so."
_GAPS_NAMED = 5

# Each extract that a file feeds, with the table that takes its rows.
Targets = Mapping[str, tuple[Extract, str]]


@dataclass(frozen=True)
class Loaded:
    row_counts: dict[str, int]
    created_at: str | None = None


@dataclass(frozen=True)
class Report:
    name: str
    feeds: tuple[str, ...]
    read: Callable[[Workspace, Path, Targets], Loaded]


def insert(
    work: Workspace, target: tuple[Extract, str], cells: str, fields: Sequence[Field], delimiter: str = ""
) -> int:
    """Insert the report's fields as the extract's first columns, and leave the rest blank."""
    extract, table = target
    declared = [
        replace(field, column=column) if field else Field(column)
        for field, column in zip_longest(fields, extract.columns)
    ]
    return insert_cells(work, table, cells, declared, delimiter)


def hours_read(work: Workspace, table: str) -> list[int]:
    """The hours that this file gave the table, in order, counted from the first of the year 1."""
    rows = work.rows(
        f"""select distinct (trading_date - date '0001-01-01') * 24 + hour_ending - 1
        from {table} where source_file = {literal(work.file)} order by all"""
    )
    return [hour for (hour,) in rows]


def day_of(hour: int) -> date:
    return date.fromordinal(hour // 24 + 1)


def note_gaps(work: Workspace, figure: str, hours: Sequence[int]) -> None:
    """Name the hours that are absent between these. The models know whether any is needed, so it is no warning."""
    gaps = [(before + 1, after - 1) for before, after in pairwise(hours) if after > before + 1]
    if not gaps:
        return
    named = [" to ".join(map(_hour_name, sorted({first, last}))) for first, last in gaps[:_GAPS_NAMED]]
    if gaps[_GAPS_NAMED:]:
        named.append(f"and {counted(len(gaps) - _GAPS_NAMED, 'more gap')}")
    work.find("info", "missing_hours", f"The report has no {figure} for {', '.join(named)}.", IF_NEEDED)


def _hour_name(hour: int) -> str:
    return f"hour {hour % 24 + 1} of {day_of(hour)}"


def timestamp_in(text: str) -> str | None:
    match = re.search(r"(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)", text.replace("/", "-"), re.A)
    try:
        return match and f"{date.fromisoformat(match[1])} {match[2]}"
    except ValueError:
        return None
