"""The IESO's public reports, read as downloaded."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from capsettle.extracts.cells import Field, insert_cells
from capsettle.extracts.declarations import Column, Extract
from capsettle.extracts.grids import Grid, Header
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.tables import data_cells, find_header, match_fields, open_grid, require_columns
from capsettle.extracts.workspace import Workspace

_DATE = Column("Date", "date", other_names=("delivery_date",))
_HOUR = Column("Hour", "hour", other_names=("delivery_hour", "hour_ending", "he"))
_AS_PUBLISHED = "Download the report again. If the IESO has changed it, give its figures as your own extract."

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


def _hourly_reader(heading: str) -> Callable[[Workspace, Path, Targets], Loaded]:
    def read(work: Workspace, path: Path, targets: Targets) -> Loaded:
        [(extract, target)] = targets.values()
        grid, header, cells, found = _open(work, path, [_DATE, _HOUR, Column(heading, "price")])
        fields = [replace(field, column=column) for field, column in zip(found, extract.columns, strict=True)]
        filled = f"(from {cells} where trim({found[2].cell}) <> '')"
        count = insert_cells(work, target, filled, fields, header.delimiter)
        return Loaded({extract.name: count}, _created_at(grid, header))

    return read


def _read_generators(work: Workspace, path: Path, targets: Targets) -> Loaded:
    columns = [Column("Generator", "text"), _DATE, Column("Measurement", "text")]
    columns += [Column(f"Hour {hour}", "mw") for hour in range(1, 25)]
    grid, header, cells, (generator, day, measurement, *hours) = _open(work, path, columns)
    counts = {}
    for name, word in (("production_history", "output"), ("generator_capability", "capability")):
        extract, target = targets[name]
        by_hour = f"""(
            from (
                select line, {generator.cell}, {day.cell},
                    unnest({[str(hour) for hour in range(1, 25)]}) as hour,
                    unnest([{", ".join(field.cell for field in hours)}]) as mw
                from {cells} where lower(trim({measurement.cell})) = '{word}'
            ) where trim(mw) <> ''
        )"""
        found = [generator, day, Field(_HOUR, "hour"), Field(_HOUR, "mw", "Hour 1 to Hour 24")]
        fields = [replace(field, column=column) for field, column in zip(found, extract.columns, strict=True)]
        counts[name] = insert_cells(work, target, by_hour, fields, header.delimiter)
    return Loaded(counts, _created_at(grid, header))


def _open(work: Workspace, path: Path, columns: list[Column]) -> tuple[Grid, Header, str, list[Field]]:
    grid = open_grid(work, path)
    header = find_header(grid, columns)
    fields = match_fields(header, columns)
    require_columns(header, fields, _AS_PUBLISHED)
    cells = data_cells(work, grid, header, fields)
    if not work.rows(f"from {cells} limit 1"):
        raise Unreadable("report_cut_short", "The report has no rows.", "Download it again.")
    return grid, header, cells, fields


def _created_at(grid: Grid, header: Header) -> str | None:
    titles = " ".join(" ".join(row.names) for row in grid.top_rows() if row.line < header.line)
    match = re.search(r"created at (\d{4})[-/](\d\d)[-/](\d\d)[ t](\d\d:\d\d:\d\d)", titles, re.I)
    return match and "{}-{}-{} {}".format(*match.groups())


REPORTS = (
    Report("PUB_PriceHOEPPredispOR", ("hourly_prices",), _hourly_reader("HOEP")),
    Report("PUB_Demand", ("ontario_demand",), _hourly_reader("Ontario Demand")),
    Report("PUB_GenOutputCapabilityMonth", ("production_history", "generator_capability"), _read_generators),
)


def report_named(file_name: str) -> Report | None:
    """A letter after the name makes it another report: PUB_DemandZonal is not PUB_Demand."""
    return next((report for report in REPORTS if re.match(rf"{report.name}(?![a-z])", file_name, re.I)), None)
