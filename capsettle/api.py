"""The one way in. Each method imports what it needs when it is called, so that no command pays for another."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from capsettle.problems import Problem, Refusal
from capsettle.rows import Rows

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

    from capsettle.auction import AuctionSummary
    from capsettle.changes import Diff
    from capsettle.events import EventPreview, EventReview
    from capsettle.extracts import Templates
    from capsettle.forecast import Forecast
    from capsettle.ledger import Restored, Verification
    from capsettle.pipeline import FindingGroup, Progress, Summary
    from capsettle.postgres import Publication
    from capsettle.report import Report
    from capsettle.scheduling import Service
    from capsettle.spark import Spark
    from capsettle.statements import Difference, Reconciliation, Statement
    from capsettle.trace import ExplainedLine, ExplainedPayout
    from capsettle.warehouse import Parameters

AnyPath = str | os.PathLike[str]
_One = TypeVar("_One", bound=AnyPath)

PUBLISH_SCHEMA = "capsettle"
PUBLISH_WAIT_SECONDS = 60


@dataclass(frozen=True)
class Charge:
    charge: str
    subject: str
    name: str
    is_uplift: bool


@dataclass(frozen=True)
class Checked:
    """What `check` found. `auction` is None if the folder has none, and `findings` are those of both."""

    settlement: Summary
    auction: AuctionSummary | None
    findings: Rows[FindingGroup]


class Warehouse:
    """A DuckDB file of results, which need not exist yet. It holds nothing open between calls.

    A method raises `Refusal` for bad input and `CheckFailed` for results that fail a check, and then the file is
    as it was. One that writes waits up to `wait_seconds` for another writer to end, and the ledger keeps its
    `reason`.
    """

    def __init__(self, path: AnyPath):
        self.path = Path(path)

    def __repr__(self) -> str:
        return f"Warehouse({str(self.path)!r})"

    # Getting started

    @staticmethod
    def sample(folder: AnyPath, scale: int = 1, year: int | None = None) -> None:
        """Write the extracts of a made-up market, with `scale` copies of each resource, from May of `year`."""
        from capsettle.demo import place_sample
        from capsettle.sample import STORY_YEAR

        place_sample(Path(folder), scale, STORY_YEAR if year is None else year)

    def demo(self, *, progress: Progress | None = None) -> Summary:
        """Write the sample into `sample_folder`, and settle it. It refuses a file that it did not make."""
        from capsettle.demo import settle_sample
        from capsettle.pipeline import Progress

        return settle_sample(self.path, progress or Progress())

    @property
    def sample_folder(self) -> Path:
        from capsettle.demo import sample_folder

        return sample_folder(self.path)

    @staticmethod
    def init(folder: AnyPath, types: str | Iterable[str] = ()) -> Templates:
        """Write blank extracts: all, or those that `types` need, such as storage. It overwrites nothing."""
        from capsettle.extracts import write_templates

        return write_templates(Path(folder), _several(types))

    # Settling

    @staticmethod
    def check(extracts: AnyPath, through: str | None = None, *, progress: Progress | None = None) -> Checked:
        """Settle, and clear any auction, into a file that is thrown away."""
        from capsettle.auction import check_auction
        from capsettle.pipeline import FindingGroup, check

        settlement = check(Path(extracts), through=through, progress=progress)
        auction = check_auction(Path(extracts), progress=progress)
        more = [group for group in auction.findings if group not in settlement.findings] if auction else []
        return Checked(settlement, auction, Rows.of(FindingGroup, [*settlement.findings, *more]))

    def settle(
        self,
        extracts: AnyPath,
        through: str | None = None,
        *,
        project: AnyPath | None = None,
        with_dbt: bool = False,
        spark: Spark | None = None,
        progress: Progress | None = None,
        command: str = "run",
        keep_later: bool = False,
        wait_seconds: float = 0,
        reason: str | None = None,
    ) -> Summary:
        """Settle a folder of extracts through a billing period, and publish the results.

        `project` is the folder of a dbt project to build and test in the same run. `with_dbt` has dbt itself build
        capsettle's models, in place of the recorded plan.
        `command` is what the ledger calls the run. With `keep_later`, a file that is settled through a later
        period stays settled through that one.
        """
        from capsettle.pipeline import settle

        return settle(
            Path(extracts),
            self.path,
            through=through,
            project=_path(project),
            with_dbt=with_dbt,
            spark=spark,
            progress=progress,
            command=command,
            keep_later=keep_later,
            reason=reason,
            wait_seconds=wait_seconds,
        )

    run = settle

    def load(
        self, extracts: AnyPath, through: str | None = None, *, progress: Progress | None = None
    ) -> None:
        """Fill only the raw tables of a development file, for plain dbt to build on."""
        from capsettle.pipeline import load

        load(Path(extracts), self.path, through=through, progress=progress)

    def orchestrate(
        self,
        extracts: AnyPath,
        *,
        project: AnyPath | None = None,
        port: int = 3000,
        home: AnyPath | None = None,
        on_start: Callable[[Service], object] | None = None,
        on_ready: Callable[[Service], object] | None = None,
    ) -> bool:
        """Serve Dagster until interrupted. False if it ended by itself. `home` is where it keeps its history."""
        from capsettle.scheduling import orchestrate

        return orchestrate(Path(extracts), self.path, port, _path(home), on_start, on_ready, _path(project))

    # Statements

    def issue(
        self,
        period: str,
        *,
        kind: str | None = None,
        accept_warnings: bool = False,
        wait_seconds: float = 0,
        reason: str | None = None,
    ) -> Statement | None:
        """Freeze a billing period's next statement. If nothing has changed, only if `kind` names it; else None."""
        from capsettle.statements import issue

        return issue(
            self.path,
            period,
            kind=kind,
            accept_warnings=accept_warnings,
            wait_seconds=wait_seconds,
            reason=reason,
        )

    def statements(self, period: str | None = None, version: int | None = None) -> Rows[Statement]:
        """The statements issued, by period and version."""
        from capsettle.statements import Statement, issued_statements

        issued = issued_statements(self.path, period)
        return Rows.of(Statement, (each for each in issued if version in (None, each.version)))

    def lost_statements(self, period: str | None = None, version: int | None = None) -> list[Problem]:
        """A problem for each statement that was issued, and that `restore --partial` went on without."""
        from capsettle.ledger import lost_statements, open_ledger
        from capsettle.periods import billing_period

        with open_ledger(self.path) as connection:
            return lost_statements(connection, self.path, period and billing_period(period), version)

    def write_statement(self, statement: Statement, folder: AnyPath) -> list[Path]:
        """Write a CSV file for each participant."""
        from capsettle.statements import write_statement

        return write_statement(self.path, statement, Path(folder))

    def reconcile(
        self,
        files: AnyPath | Iterable[AnyPath],
        *,
        tolerance: Decimal | int | str = 0,
        participant: str | None = None,
        statement_date: date | None = None,
        wait_seconds: float = 0,
        reason: str | None = None,
    ) -> Reconciliation:
        """Keep statements received from the IESO, in files, folders or zips, and compare with all that stand."""
        from capsettle.statements import reconcile

        if not (paths := [Path(file) for file in _several(files)]):
            raise Refusal(Problem("no_statement", "No file is named.", "Name the statement's files."))
        try:
            dollars = Decimal(str(tolerance))
        except InvalidOperation:
            fix = "Give dollars and cents, such as 0.05."
            problem = Problem("invalid_tolerance", "That is no tolerance.", fix, value=str(tolerance))
            raise Refusal(problem) from None
        return reconcile(
            self.path,
            paths,
            tolerance=dollars,
            participant_id=participant,
            statement_date=statement_date,
            reason=reason,
            wait_seconds=wait_seconds,
        )

    def cautions(self, differences: Sequence[Difference]) -> list[str]:
        """What to check before disputing these."""
        from capsettle.statements import cautions_on

        return cautions_on(self.path, differences)

    def dispute(self, differences: Sequence[Difference], file: AnyPath | None = None) -> str:
        """Draft a notice of disagreement for each. With `file`, it is written there, and the evidence beside it."""
        from capsettle.output import whole_file
        from capsettle.statements import draft_evidence, draft_notices, evidence_file

        text = draft_notices(self.path, differences)
        if file is not None:
            with whole_file(Path(file)) as path, whole_file(evidence_file(Path(file))) as evidence:
                path.write_text(text, encoding="utf-8")
                evidence.write_text(draft_evidence(self.path, differences), encoding="utf-8")
        return text

    def verify(self) -> Verification:
        """Check the ledger and its copy in full. It raises `NotWhole`, which names each entry that is not."""
        from capsettle.ledger import verify_ledger

        return verify_ledger(self.path)

    def restore(self, *, partial: bool = False, wait_seconds: float = 0) -> Restored:
        """Bring back from the ledger's copy what can be proved. Returns a list of those entries' names.

        An entry that is damaged, missing or foreign stops it. With `partial` it is in the list's `left_out`.
        """
        from capsettle.ledger import restore_ledger

        return restore_ledger(self.path, partial=partial, wait_seconds=wait_seconds)

    # Reading the results

    def lines(self, period: str | None = None, participant: str | None = None) -> Rows[Any]:
        """The rows of `marts.settlement_lines`. `period` is a month or a season."""
        from capsettle.results import scope_of

        with self.connect(needs_results=True) as connection:
            lines = scope_of(connection, period, participant).rows_of(connection, "marts.settlement_lines")
            return Rows.fetched(connection.execute(f"{lines} order by all"))

    def query(self, sql: str, parameters: Parameters = (), *, max_rows: int | None = None) -> Rows[Any]:
        """The answer to the last statement of `sql`, with `parameters` for its `?` or `$name`. It only reads."""
        from capsettle.results import asked

        with asked(self.path, sql) as (connection, result):
            return Rows.fetched(connection.execute(result.query, parameters), max_rows)

    def write_query(self, sql: str, file: AnyPath, parameters: Parameters = ()) -> int:
        """Write a query's answer to a .csv, .parquet or .xlsx file. Returns the number of rows."""
        from capsettle.results import asked, write_result

        with asked(self.path, sql) as (connection, result):
            return write_result(connection, replace(result, parameters=parameters), Path(file))

    @contextmanager
    def connect(self, *, needs_results: bool = False) -> Iterator[DuckDBPyConnection]:
        """A read-only connection, which blocks no writer and sees one state of the file throughout.

        With `needs_results`, it refuses a file that holds only a ledger or an auction.
        """
        from capsettle.ledger import open_ledger, require_results

        with open_ledger(self.path) as connection:
            if needs_results:
                require_results(connection, self.path)
            yield connection

    def settled_through(self) -> str | None:
        """The last billing period settled. None if there is none, or no file yet."""
        from capsettle.pipeline import settled_through

        if not self.path.is_file():
            return None
        with self.connect() as connection:
            return settled_through(connection)

    @staticmethod
    def charges() -> Rows[Charge]:
        """The catalogue of charges, in the order in which they stand on a statement."""
        from capsettle.project import charge_catalogue

        return Rows.of(
            Charge,
            (
                Charge(row["charge"], row["subject"], row["name"], row["is_uplift"] == "true")
                for row in charge_catalogue()
            ),
        )

    @staticmethod
    def manifest(project: AnyPath | None = None) -> dict[str, Any]:
        """dbt's manifest of capsettle's models and tests, and of those of `project`."""
        from capsettle.build import UserProject, dbt_manifest

        return dbt_manifest() if project is None else UserProject(Path(project)).manifest()

    def diff(self, period: str, *, from_version: int | None = None, to_version: int | None = None) -> Diff:
        """Why a month moved between two versions: by default, from the last one to today's lines."""
        from capsettle.changes import diff

        return diff(self.path, period, from_version, to_version)

    def explain(
        self,
        resource: str,
        charge: str,
        period: str,
        *,
        participant: str | None = None,
        trading_date: date | None = None,
        hour_ending: int | None = None,
        version: int | None = None,
    ) -> Rows[ExplainedLine]:
        """The matching lines with their steps, today's or an issued version's. `render` makes them text."""
        from capsettle.trace import ExplainedLine, explain

        lines = explain(
            self.path,
            resource_id=resource,
            charge=charge,
            billing_period=period,
            participant_id=participant,
            trading_date=trading_date,
            hour_ending=hour_ending,
            version=version,
        )
        return Rows.of(ExplainedLine, lines)

    def explain_payouts(
        self,
        meter: str,
        period: str,
        *,
        participant: str | None = None,
        resource: str | None = None,
        charge: str | None = None,
        version: int | None = None,
    ) -> Rows[ExplainedPayout]:
        """A meter's payouts with their steps, today's or an issued version's. `render` makes them text."""
        from capsettle.trace import ExplainedPayout, explain_payouts

        payouts = explain_payouts(
            self.path,
            meter_id=meter,
            billing_period=period,
            participant_id=participant,
            resource_id=resource,
            charge=charge,
            version=version,
        )
        return Rows.of(ExplainedPayout, payouts)

    def export(
        self,
        folder: AnyPath,
        file_format: str = "csv",
        *,
        period: str | None = None,
        participant: str | None = None,
        tables: str | Iterable[str] = (),
        customers: bool = False,
        auction_reports: bool = False,
        journal: bool = False,
    ) -> dict[str, int]:
        """Write `tables`, every mart, the payouts, the auction's reports or the journal, as csv, parquet or xlsx.

        The format ics writes the deadlines as a calendar, and pdf the `customers`' statements. Returns the number of
        rows in each file or sheet, or of statements in each PDF.
        """
        from capsettle.results import (
            export_auction_reports,
            export_calendar,
            export_customers,
            export_journal,
            export_tables,
        )

        names, target, scope = _several(tables), Path(folder), {"period": period, "participant": participant}
        if sum([bool(names), customers, auction_reports, journal, file_format == "ics"]) > 1:
            message = (
                "Tables, payouts, the auction's reports, the journal and the calendar are written apart."
            )
            raise Refusal(Problem("invalid_export", message, "Ask for one of them at a time."))
        if file_format == "pdf" and not customers:
            message = "Only customers' statements are written as PDF."
            raise Refusal(Problem("invalid_export", message, "Use --customers, or choose another format."))
        if file_format == "ics":
            return export_calendar(self.path, target, **scope)
        if customers or auction_reports or journal:
            write = export_customers if customers else export_journal if journal else export_auction_reports
            return write(self.path, target, file_format, **scope)
        return export_tables(self.path, target, file_format, tables=names, **scope)

    def left_out_of_export(self, participant: str) -> int:
        """How many tables in `marts` declare no scope, and so are not in a participant's export."""
        from capsettle.results import undeclared_marts

        return undeclared_marts(self.path, participant)

    def report(self, file: AnyPath, *, period: str | None = None, participant: str | None = None) -> Report:
        """Write the results as one HTML page. Returns its size, and what it had no room for."""
        from capsettle.report import write_report

        return write_report(self.path, Path(file), period=period, participant=participant)

    # Feeding BI tools

    def publish(
        self,
        url: str,
        *,
        schema: str = PUBLISH_SCHEMA,
        participant: str | None = None,
        replace: bool = False,
        wait_seconds: float = PUBLISH_WAIT_SECONDS,
    ) -> Publication:
        """Copy the marts to a schema of the PostgreSQL database at `url`, in one transaction.

        Without `replace` it refuses a schema that holds another audience's view, another warehouse or later results.
        It waits up to `wait_seconds` for another publish, and for each table that a session holds.
        """
        from capsettle.postgres import publish

        return publish(self.path, url, schema, participant, replace, wait_seconds)

    @staticmethod
    def dashboard(file: AnyPath, url: str, *, schema: str = PUBLISH_SCHEMA) -> None:
        """Write a ZIP file for Apache Superset to import: a dashboard on that schema. It keeps no password."""
        from capsettle.superset import write_dashboard

        write_dashboard(Path(file), url, schema)

    # Events

    def event(
        self,
        extracts: AnyPath,
        trading_date: date,
        *,
        resources: str | Iterable[str] = (),
        write_estimates: AnyPath | None = None,
        write_measurements: AnyPath | None = None,
        progress: Progress | None = None,
    ) -> EventReview:
        """What was delivered in that day's activations and tests, and what is at stake. It only reads the file."""
        from capsettle.events import review_event

        return review_event(
            Path(extracts),
            trading_date,
            resources=_several(resources),
            estimates_file=_path(write_estimates),
            measurements_folder=_path(write_measurements),
            warehouse=self.path,
            progress=progress,
        )

    def before_event(
        self,
        extracts: AnyPath,
        trading_date: date,
        first_hour: int,
        last_hour: int,
        *,
        resources: str | Iterable[str] = (),
        progress: Progress | None = None,
    ) -> EventPreview:
        """The baselines for an activation in these hours, and the sites' records. It only reads the file."""
        from capsettle.events import preview_event

        return preview_event(
            Path(extracts),
            trading_date,
            first_hour,
            last_hour,
            resources=_several(resources),
            warehouse=self.path,
            progress=progress,
        )

    # Looking ahead

    def forecast(
        self,
        extracts: AnyPath,
        *,
        scenarios: AnyPath | Iterable[AnyPath] = (),
        through: str | None = None,
        period: str | None = None,
        assumptions: bool = False,
        export: AnyPath | None = None,
        progress: Progress | None = None,
    ) -> Forecast:
        """Project the season `period`, alone and with each folder of `scenarios`. `export` is for every line.

        It never changes the file, and reads it only to spare loading the same extracts again.
        """
        from capsettle.forecast import forecast

        return forecast(
            Path(extracts),
            scenario_folders=[Path(folder) for folder in _several(scenarios)],
            through=through,
            obligation_period=period,
            with_assumptions=assumptions,
            export=_path(export),
            warehouse=self.path,
            progress=progress,
        )

    def auction(
        self,
        extracts: AnyPath,
        *,
        write_obligations: AnyPath | None = None,
        time_limit_seconds: float | None = None,
        with_dbt: bool = False,
        progress: Progress | None = None,
        wait_seconds: float = 0,
        reason: str | None = None,
    ) -> AuctionSummary:
        """Qualify, mitigate and clear. `write_obligations` is a folder for the awards, as extracts."""
        from capsettle.auction import DEFAULT_TIME_LIMIT_SECONDS, clear_auction

        return clear_auction(
            Path(extracts),
            self.path,
            obligations_folder=_path(write_obligations),
            time_limit_seconds=DEFAULT_TIME_LIMIT_SECONDS
            if time_limit_seconds is None
            else time_limit_seconds,
            reason=reason,
            with_dbt=with_dbt,
            progress=progress,
            wait_seconds=wait_seconds,
        )


def _path(path: AnyPath | None) -> Path | None:
    return None if path is None else Path(path)


def _several(given: _One | Iterable[_One]) -> list[_One]:
    """One name or path may stand for a list of one, and is never taken letter by letter."""
    return [given] if isinstance(given, str | os.PathLike) else list(given)
