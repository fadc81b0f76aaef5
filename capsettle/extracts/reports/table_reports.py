"""The reports that are tables."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from capsettle.extracts.cells import Field
from capsettle.extracts.declarations import Column, Extract
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.reports.reading import (
    AS_PUBLISHED,
    HOUR,
    IF_NEEDED,
    Loaded,
    Targets,
    day_of,
    hours_read,
    insert,
    note_gaps,
    timestamp_in,
)
from capsettle.extracts.tables import data_cells, find_header, match_fields, open_grid, require_columns
from capsettle.extracts.text_files import TextGrid
from capsettle.extracts.workspace import Workspace
from capsettle.sql import literal

MEASUREMENTS = {"production_history": "output", "generator_capability": "capability"}

_DATE = Column("Date", "date", other_names=("delivery_date",))
_UNUSED_MEASUREMENTS = ("available capacity", "forecast")
# A download has some 400 rows a day. With fewer than this, a file is a user's own excerpt.
_FLEET_ROWS = 20


class _TableReport:
    """A report with title lines, a header and rows."""

    def __init__(self, work: Workspace, path: Path, columns: Sequence[Column], may_be_empty: bool = False):
        self.work = work
        grid = open_grid(work, path)
        self.header = find_header(grid, columns)
        self.fields = match_fields(self.header, columns)
        require_columns(self.header, self.fields, AS_PUBLISHED)
        self.cells = data_cells(work, grid, self.header, self.fields)
        self.last_line = work.value(f"select max(line) from {self.cells}")
        if self.last_line is None and not may_be_empty:
            raise _cut_short("It has no rows.")
        self.has_open_line = isinstance(grid, TextGrid) and not grid.ends_with_line_end
        titles = (name for row in grid.top_rows() if row.line < self.header.line for name in row.names)
        self.created_at = timestamp_in(" ".join(titles))

    def insert(self, target: tuple[Extract, str], cells: str, fields: Sequence[Field]) -> int:
        return insert(self.work, target, cells, fields, self.header.delimiter)

    def check_end(self, last_day: date, is_period_end: bool, is_mid_day: bool) -> None:
        """A report may stop where its publisher had got to. One that stops sooner was cut, or trimmed."""
        if self.created_at and (date.fromisoformat(self.created_at[:10]) - last_day).days > 2:
            sign = f"It stops at {last_day}, but was created at {self.created_at}."
            if is_mid_day or (self.has_open_line and not is_period_end):
                raise _cut_short(sign, self.last_line)
            if not is_period_end:
                message = f"The report may be cut short. {sign}"
                fix = f"Unless you trimmed it yourself, download it again. {IF_NEEDED}"
                self.work.find("info", "report_ends_early", message, fix, line=self.last_line)


def hourly_reader(heading: str) -> Callable[[Workspace, Path, Targets], Loaded]:
    def read(work: Workspace, path: Path, targets: Targets) -> Loaded:
        report = _TableReport(work, path, [_DATE, HOUR, Column(heading, "price")])
        return _read_hours(report, targets, heading, report.fields)

    return read


def read_lfda(work: Workspace, path: Path, targets: Targets) -> Loaded:
    rate = Column("LFDC Rate", "price", other_names=("lfda_rate", "lfda", "lfdc"))
    # It runs two weeks behind, so a new year's has no rows at first.
    report = _TableReport(work, path, [_DATE, HOUR, rate, Column("Status", "text")], may_be_empty=True)
    *fields, status = report.fields
    is_preliminary = f"coalesce(lower(trim({status.cell})), '') <> 'final'"
    may_be_cut = f"line = {report.last_line or 0} and not regexp_matches({fields[2].cell}, '[.,][0-9][0-9]')"
    if report.has_open_line and work.rows(f"from {report.cells} where {may_be_cut}"):
        is_preliminary += f" or ({may_be_cut})"
        message = "The last line has no line end, so its rate may be cut short. It is not taken as final."
        work.find("info", "report_ends_early", message, "Download it again.", line=report.last_line)
    loaded = _read_hours(
        report, targets, "LFDA", [*fields, replace(status, cell=f"({is_preliminary})::varchar")]
    )
    # It does not say when it was created. Of two copies, the one that reaches further is the later.
    [(_, table)] = targets.values()
    reach = work.value(
        f"select strftime(max(trading_date + to_hours(hour_ending)), '%Y-%m-%d %H:%M:%S') from {table} "
        f"where source_file = {literal(work.file)}"
    )
    return replace(loaded, created_at=loaded.created_at or reach)


def _read_hours(report: _TableReport, targets: Targets, figure: str, fields: Sequence[Field]) -> Loaded:
    """The fields are the date, the hour, the figure and any others."""
    [(extract, table)] = targets.values()
    filled = f"(from {report.cells} where trim({fields[2].cell}) <> '')"
    count = report.insert((extract, table), filled, fields)
    hours = hours_read(report.work, table)
    # A download starts with its year, as a user's own excerpt seldom does.
    if len(hours) > 24 and hours[0] % 24 == 0 and f"{day_of(hours[0]):%m-%d}" == "01-01":
        last_day = day_of(hours[-1])
        report.check_end(last_day, f"{last_day:%m-%d}" == "12-31", is_mid_day=hours[-1] % 24 != 23)
    if not hours:
        report.work.find("info", "missing_hours", f"The report has no {figure} at all.", IF_NEEDED)
    note_gaps(report.work, figure, hours)
    return Loaded({extract.name: count}, report.created_at)


def read_generators(work: Workspace, path: Path, targets: Targets) -> Loaded:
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
                from {report.cells} where {word} = '{MEASUREMENTS[name]}'
            ) where ltrim(mw) <> ''
        )"""
        fields = [generator, day, Field(HOUR, "hour"), Field(HOUR, "mw", "Hour 1 to Hour 24")]
        counts[name] = report.insert(target, by_hour, fields)
        note_gaps(work, f"generator's {MEASUREMENTS[name]}", hours_read(work, target[1]))
    for line, value in work.rows(
        f"""select min(line), min({measurement.cell}) from {report.cells}
        where {word} not in {(*MEASUREMENTS.values(), *_UNUSED_MEASUREMENTS)}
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


def _cut_short(sign: str, line: int | None = None) -> Unreadable:
    return Unreadable("report_cut_short", f"The report is cut short. {sign}", "Download it again.", line)
