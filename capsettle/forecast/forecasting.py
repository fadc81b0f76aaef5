"""Settles what is known, projects the rest, and settles that once for each scenario."""

import shutil
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.extracts import load_extracts
from capsettle.forecast import assumptions, early_ends, plans, projection, scenarios, trying
from capsettle.forecast.assumptions import Exposure, Sensitivity, Untried
from capsettle.forecast.margins import PAYOUTS, ForecastMargin, margins
from capsettle.forecast.projection import Horizon
from capsettle.pipeline import (
    FindingGroup,
    Progress,
    copy_if_of_these_extracts,
    finding_groups,
    load_and_build,
    rebuild,
)
from capsettle.problems import Problem, Refusal
from capsettle.results import Result, write_result
from capsettle.rows import Rows
from capsettle.sql import literal
from capsettle.warehouse import DRAFT_NAME, connect, storage_faults

BASE_CASE = "forecast"
_KNOWN = "known"

_LINES = """
select {position} as position, {name} as scenario, *, true as is_projected
from marts.settlement_lines where obligation_period = {period}
"""
# Less those that only compare this build with the warehouse that it started from, or speak of a time still to come.
_WARNINGS = """(
    from findings.settlement_findings as found
    where severity = 'warning' and {condition}
        and code not in ('extract_emptied', 'issued_period_emptied', 'month_not_over', 'month_without_extracts')
        and not (code = 'untested_resource' and exists (
            from raw.testing_windows as windows
            where (windows.source_file, windows.source_line) = (found.source_file, found.source_line)
                and windows.last_date > '{known_to}'
        ))
        and (billing_period in (select billing_period from marts.billing_periods where obligation_period = {period}))
            is not false
)"""
# A line is settled if its resource is known to the end of its time, and nothing projected or supposed has changed it.
_MARK_SETTLED = """
update lines set is_projected = false
where coalesce(trading_date, last_day((billing_period || '-01')::date)) <= coalesce(
    (select known_to from known_days where known_days.resource_id = lines.resource_id), ?
) and exists (
    from lines as known
    where known.position = 0 and known.line_id = lines.line_id and known.amount = lines.amount
)
"""
_EXPORT = """
select scenario, if(is_projected, 'projected', 'settled') as status, * exclude (position, scenario, is_projected)
from lines where position > 0
order by position, billing_period, participant_id, resource_id, charge, trading_date, hour_ending, line_id
"""


@dataclass(frozen=True)
class ForecastTotal:
    """One scenario's total of one resource's charge. `projected_amount` is the part that is not settled."""

    scenario: str
    resource_id: str
    charge: str
    amount: Decimal
    projected_amount: Decimal


@dataclass
class Forecast:
    obligation_period: str
    known_to: date
    # What each scenario changes, in words. The first is the forecast itself.
    scenarios: dict[str, list[str]] = field(default_factory=dict)
    totals: Rows[ForecastTotal] = field(default_factory=lambda: Rows.of(ForecastTotal))
    warnings: Rows[FindingGroup] = field(default_factory=lambda: Rows.of(FindingGroup))
    sensitivities: Rows[Sensitivity] = field(default_factory=lambda: Rows.of(Sensitivity))
    exposures: Rows[Exposure] = field(default_factory=lambda: Rows.of(Exposure))
    untried: Rows[Untried] = field(default_factory=lambda: Rows.of(Untried))
    # What became of each test that has no notice, in words.
    supposed: list[str] = field(default_factory=list)
    margins: Rows[ForecastMargin] = field(default_factory=lambda: Rows.of(ForecastMargin))


def forecast(
    extracts: Path,
    *,
    scenario_folders: Sequence[Path] = (),
    through: str | None = None,
    obligation_period: str | None = None,
    with_assumptions: bool = False,
    export: Path | None = None,
    warehouse: Path | None = None,
    progress: Progress | None = None,
) -> Forecast:
    """Forecast an obligation period: by default, the first that is not over.

    With `through`, whatever became known after that month is forgotten. `export` is a file for every line.
    `warehouse` is only read, to spare loading the files that it already holds.
    """
    names = _scenario_names(scenario_folders)
    with tempfile.TemporaryDirectory(prefix="capsettle-forecast-") as folder, storage_faults(Path(folder)):
        work = _Forecasting(extracts, Path(folder), progress or Progress())
        for number, scenario in enumerate(scenario_folders):
            scenarios.read_scenario(scenario, work.scenario_file(number))
        result = work.start(warehouse, through, obligation_period)
        work.settle_base_case(result, with_assumptions)
        for number, name in enumerate(names):
            work.settle_scenario(result, name, number)
        work.finish(result, export)
        return result


def _scenario_names(folders: Sequence[Path]) -> list[str]:
    """Each folder's own name or, if those do not tell them apart, its path."""
    for names in ([folder.resolve().name for folder in folders], [str(folder) for folder in folders]):
        if len({BASE_CASE, *names}) > len(names):
            return names
    message = f"Two scenarios have one name, or one is called {BASE_CASE}."
    raise Refusal(Problem("scenario_name", message, "Give each a folder with a name of its own."))


def project_period(connection: DuckDBPyConnection, extracts: Path, period: str) -> date:
    """Give a draft's raw tables what a forecast expects of the period. Returns the last day that is known.

    The draft needs `hourly_quantity`, `obligation_days` and `window_hours`.
    """
    horizon = projection.horizon_of(connection, period, is_cut_off=False)
    _project(connection, extracts, horizon, is_cut_off=False)
    _apply_plans(connection, horizon)
    return horizon.known_to


def _project(
    connection: DuckDBPyConnection, extracts: Path, horizon: Horizon, is_cut_off: bool
) -> Rows[FindingGroup]:
    load_extracts(connection, extracts, source=plans.SOURCE, may_be_absent=True)
    warnings = early_ends.find_early_ends(connection, horizon)
    if is_cut_off:
        projection.forget_later_facts(connection, horizon)
    projection.project(connection, horizon)
    return warnings


def _apply_plans(connection: DuckDBPyConnection, horizon: Horizon) -> list[str]:
    projection.prefer_standing_offers(connection)
    return plans.apply_plans(connection, horizon)


class _Forecasting:
    horizon: Horizon

    def __init__(self, extracts: Path, folder: Path, progress: Progress):
        self.extracts, self.folder, self.progress = extracts, folder, progress
        self.draft, self.projected, self.lines = (
            folder / name for name in (DRAFT_NAME, "projected.duckdb", "lines.duckdb")
        )

    def scenario_file(self, number: int) -> Path:
        return self.folder / f"scenario-{number}.duckdb"

    def start(self, warehouse: Path | None, through: str | None, period: str | None) -> Forecast:
        if warehouse:
            copy_if_of_these_extracts(warehouse, self.extracts, self.draft)
        load_and_build(self.extracts, self.draft, self.draft, through, self.progress)
        with connect(self.draft) as connection:
            self.horizon = horizon = projection.horizon_of(connection, period, is_cut_off=through is not None)
            self._keep_lines(connection, 0, _KNOWN)
            warnings = _project(connection, self.extracts, horizon, is_cut_off=through is not None)
            self._keep(connection, "create table kept.main.known_days as from forecast.known_days")
        self.draft.rename(self.projected)
        return Forecast(horizon.obligation_period, horizon.known_to, {BASE_CASE: []}, warnings=warnings)

    def settle_base_case(self, result: Forecast, with_assumptions: bool) -> None:
        with self._fresh_draft("Projecting") as connection:
            result.supposed += _apply_plans(connection, self.horizon)
        with self._settled() as connection:
            self._keep_lines(connection, 1, BASE_CASE)
            result.warnings += self._warnings(connection, "true")
            if not with_assumptions:
                return
            result.exposures += assumptions.exposures(connection, self._resource_lines)
            period = self.horizon.obligation_period
            trials = list(assumptions.trials(connection, period))
            in_auction = list(assumptions.auction_trials(connection, period))
        tried = [
            *trying.settlement_trials(self.draft, period, trials, self._amounts, self.progress),
            *trying.auction_trials(self.extracts, period, in_auction, self.progress),
        ]
        result.sensitivities += [each for each in tried if isinstance(each, Sensitivity)]
        result.untried += [each for each in tried if isinstance(each, Untried)]

    def settle_scenario(self, result: Forecast, name: str, number: int) -> None:
        with self._fresh_draft(f"Projecting {name}") as connection:
            result.scenarios[name] = scenarios.lay_over(connection, self.scenario_file(number), name)
            _apply_plans(connection, self.horizon)
        with self._settled() as connection:
            self._keep_lines(connection, number + 2, name)
            result.warnings += self._warnings(connection, f"starts_with(source_file, {literal(name + '/')})")

    def finish(self, result: Forecast, export: Path | None) -> None:
        with connect(self.lines) as connection:
            connection.execute(_MARK_SETTLED, [self.horizon.known_to])
            totals = connection.execute(
                "select scenario, resource_id, charge, sum(amount), sum(if(is_projected, amount, 0)) "
                "from lines where position > 0 group by position, scenario, resource_id, charge order by all"
            ).fetchall()
            result.totals += [ForecastTotal(*row) for row in totals]
            result.margins += margins(connection, list(result.scenarios))
            if export:
                heading = (f"PROJECTED amounts for {result.obligation_period}, known to {result.known_to}",)
                write_result(connection, Result("Forecast", _EXPORT, heading=heading), export)

    @property
    def _period(self) -> str:
        return literal(self.horizon.obligation_period)

    @property
    def _resource_lines(self) -> str:
        """The period's, and its known day-ahead lines. An uplift mirrors them, and would cancel their every change."""
        return f"""from marts.settlement_lines
        where charge in (select charge from reference.charge_catalogue where not is_uplift) and coalesce(
            obligation_period = {self._period},
            trading_date <= '{self.horizon.known_to}' and billing_period in (
                select billing_period from marts.billing_periods where obligation_period = {self._period}
            )
        )"""

    def _warnings(self, connection: DuckDBPyConnection, condition: str) -> list[FindingGroup]:
        found = _WARNINGS.format(condition=condition, period=self._period, known_to=self.horizon.known_to)
        return finding_groups(connection, found)

    def _amounts(self, connection: DuckDBPyConnection) -> dict[str, Decimal]:
        return dict(connection.execute(f"select line_id, amount {self._resource_lines}").fetchall())

    def _fresh_draft(self, stage: str) -> DuckDBPyConnection:
        self.progress.stage(stage)
        shutil.copyfile(self.projected, self.draft)
        return connect(self.draft)

    def _settled(self) -> DuckDBPyConnection:
        rebuild(self.draft, self.progress)
        return connect(self.draft)

    def _keep_lines(self, connection: DuckDBPyConnection, position: int, name: str) -> None:
        for table, query in {"lines": _LINES, "payouts": PAYOUTS}.items():
            rows = query.format(position=position, name=literal(name), period=self._period)
            verb = f"insert into kept.main.{table}" if position else f"create table kept.main.{table} as"
            self._keep(connection, f"{verb} {rows}")

    def _keep(self, connection: DuckDBPyConnection, statement: str) -> None:
        connection.execute(f"attach {literal(self.lines)} as kept; {statement}; detach kept")
