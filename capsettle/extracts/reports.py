"""The IESO's public reports, read as downloaded."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from pathlib import Path

from capsettle.extracts.cells import Field, insert_cells
from capsettle.extracts.declarations import Column, Extract
from capsettle.extracts.notes import Unreadable, counted
from capsettle.extracts.tables import data_cells, find_header, match_fields, open_grid, require_columns
from capsettle.extracts.text_files import TextGrid
from capsettle.extracts.workspace import Workspace, literal
from capsettle.extracts.xml_files import elements

_DATE = Column("Date", "date", other_names=("delivery_date",))
_HOUR = Column("Hour", "hour", other_names=("delivery_hour", "hour_ending", "he"))
_MEASUREMENTS = {"production_history": "output", "generator_capability": "capability"}
_UNUSED_MEASUREMENTS = ("available capacity", "forecast")
# A download has some 400 rows a day. With fewer than this, a file is a user's own excerpt.
_FLEET_ROWS = 20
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


class _TableReport:
    """A report with title lines, a header and rows."""

    def __init__(self, work: Workspace, path: Path, columns: Sequence[Column]):
        self.work = work
        grid = open_grid(work, path)
        self.header = find_header(grid, columns)
        self.fields = match_fields(self.header, columns)
        require_columns(self.header, self.fields, _AS_PUBLISHED)
        self.cells = data_cells(work, grid, self.header, self.fields)
        self.last_line = work.value(f"select max(line) from {self.cells}")
        if self.last_line is None:
            raise _cut_short("It has no rows.")
        self.has_open_line = isinstance(grid, TextGrid) and not grid.ends_with_line_end
        titles = (name for row in grid.top_rows() if row.line < self.header.line for name in row.names)
        self.created_at = _timestamp_in(" ".join(titles))

    def insert(self, target: tuple[Extract, str], cells: str, fields: Sequence[Field]) -> int:
        return _insert(self.work, target, cells, fields, self.header.delimiter)

    def check_end(self, last_day: date, is_period_end: bool, is_mid_day: bool) -> None:
        """A report may stop where its publisher had got to. One that stops sooner was cut, or trimmed."""
        if self.created_at and (date.fromisoformat(self.created_at[:10]) - last_day).days > 2:
            sign = f"It stops at {last_day}, but was created at {self.created_at}."
            if is_mid_day or (self.has_open_line and not is_period_end):
                raise _cut_short(sign, self.last_line)
            if not is_period_end:
                message = f"The report may be cut short. {sign}"
                fix = "Unless you trimmed it yourself, download it again."
                self.work.find("warning", "report_ends_early", message, fix, line=self.last_line)


def _hourly_reader(heading: str) -> Callable[[Workspace, Path, Targets], Loaded]:
    def read(work: Workspace, path: Path, targets: Targets) -> Loaded:
        [(extract, table)] = targets.values()
        report = _TableReport(work, path, [_DATE, _HOUR, Column(heading, "price")])
        filled = f"(from {report.cells} where trim({report.fields[2].cell}) <> '')"
        count = report.insert((extract, table), filled, report.fields)
        [(first, last, hours)] = work.rows(
            f"""select min(hour), max(hour), count(distinct hour) from (
                select (trading_date - date '0001-01-01') * 24 + hour_ending - 1 as hour
                from {table} where source_file = {literal(work.file)})"""
        )
        # A download starts with its year, as a user's own excerpt seldom does.
        if hours > 24 and first % 24 == 0 and f"{date.fromordinal(first // 24 + 1):%m-%d}" == "01-01":
            last_day = date.fromordinal(last // 24 + 1)
            report.check_end(last_day, f"{last_day:%m-%d}" == "12-31", is_mid_day=last % 24 != 23)
        if hours and (missing := last - first + 1 - hours):
            message = (
                f"The report has no {heading} for {counted(missing, 'hour')} between its first and last."
            )
            work.find("warning", "missing_hours", message, f"Give those that you need in {extract.name}.")
        return Loaded({extract.name: count}, report.created_at)

    return read


def _read_generators(work: Workspace, path: Path, targets: Targets) -> Loaded:
    columns = [Column("Generator", "text"), _DATE, Column("Measurement", "text")]
    report = _TableReport(work, path, columns + [Column(f"Hour {hour}", "mw") for hour in range(1, 25)])
    generator, day, measurement, *hours = report.fields
    word = f"coalesce(lower(trim({measurement.cell})), '')"
    counts = {}
    for name, target in targets.items():
        by_hour = f"""(
            from (
                select line, {generator.cell}, {day.cell},
                    unnest({[str(hour) for hour in range(1, 25)]}) as hour,
                    unnest([{", ".join(field.cell for field in hours)}]) as mw
                from {report.cells} where {word} = '{_MEASUREMENTS[name]}'
            ) where ltrim(mw) <> ''
        )"""
        fields = [generator, day, Field(_HOUR, "hour"), Field(_HOUR, "mw", "Hour 1 to Hour 24")]
        counts[name] = report.insert(target, by_hour, fields)
    for line, value in work.rows(
        f"""select min(line), min({measurement.cell}) from {report.cells}
        where {word} not in {(*_MEASUREMENTS.values(), *_UNUSED_MEASUREMENTS)}
        group by {word} order by 1 limit 5"""
    ):
        message = "Rows with this measurement were not read: only Capability and Output are."
        work.find(
            "warning", "unknown_measurement", message, line=line, column=measurement.heading, value=value
        )
    _check_last_day(report, generator.cell, day.cell, word)
    return Loaded(counts, report.created_at)


def _check_last_day(report: _TableReport, generator: str, day: str, measurement: str) -> None:
    """Each day lists the same generators in the same order, so a cut day is the start of the one before."""
    days = report.work.rows(
        f"""select try_cast({day} as date) as day, list(({generator}, {measurement}) order by line)
        from {report.cells} where day between '2000-01-01' and '2099-12-31'
        group by all order by day desc limit 2"""
    )
    if len(days) == 2:
        (last_day, last), (_, before) = days
        if len(before) >= _FLEET_ROWS:
            if len(last) < len(before) and last[-1] in before[:-1]:
                raise _cut_short(f"It stops in the middle of {last_day}.", report.last_line)
            report.check_end(last_day, (last_day + timedelta(days=1)).day == 1, is_mid_day=False)


def _read_interval_prices(work: Workspace, path: Path, targets: Targets) -> Loaded:
    [(extract, table)] = targets.values()
    created_at = None

    def energy_prices() -> Iterator[tuple[object, ...]]:
        nonlocal created_at
        for element in elements(path):
            if element.name == "CreatedAt":
                created_at = _timestamp_in(element.text)
            elif element.name == "IntervalPrice" and element.nearest("PriceType").lower() == "energy":
                location = re.sub(r"\W+", "_", element.nearest("IntertieZoneName").upper())
                values = [
                    element.nearest(name) for name in ("DeliveryDate", "DeliveryHour", "Interval", "MCP")
                ]
                yield element.line, location, *values

    headings = ["IntertieZoneName", "DeliveryDate", "DeliveryHour", "Interval", "MCP"]
    cells = work.table_of("cells", {"line": "integer"} | dict.fromkeys(headings, "varchar"), energy_prices())
    if not work.rows(f"from {cells} limit 1"):
        raise Unreadable("not_a_table", "This holds no five-minute energy prices.", _AS_PUBLISHED)
    required = replace(extract, columns=tuple(replace(column, optional=False) for column in extract.columns))
    fields = [Field(_HOUR, f'"{heading}"', heading) for heading in headings]
    return Loaded({extract.name: _insert(work, (required, table), cells, fields)}, created_at)


def _insert(
    work: Workspace, target: tuple[Extract, str], cells: str, fields: Sequence[Field], delimiter: str = ""
) -> int:
    """Insert the report's fields as the extract's columns, in order."""
    extract, table = target
    declared = [replace(field, column=column) for field, column in zip(fields, extract.columns, strict=True)]
    return insert_cells(work, table, cells, declared, delimiter)


def _timestamp_in(text: str) -> str | None:
    match = re.search(r"(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)", text.replace("/", "-"), re.A)
    try:
        return match and f"{date.fromisoformat(match[1])} {match[2]}"
    except ValueError:
        return None


def _cut_short(sign: str, line: int | None = None) -> Unreadable:
    return Unreadable("report_cut_short", f"The report is cut short. {sign}", "Download it again.", line)


REPORTS = (
    Report("PUB_PriceHOEPPredispOR", ("hourly_prices",), _hourly_reader("HOEP")),
    Report("PUB_Demand", ("ontario_demand",), _hourly_reader("Ontario Demand")),
    Report("PUB_GenOutputCapabilityMonth", tuple(_MEASUREMENTS), _read_generators),
    Report("PUB_RealtimeMktPrice", ("interval_prices",), _read_interval_prices),
)


def report_named(file_name: str) -> Report | None:
    """A letter after the name makes it another report: PUB_DemandZonal is not PUB_Demand."""
    return next((report for report in REPORTS if re.match(rf"{report.name}(?![a-z])", file_name, re.I)), None)
