"""The pipeline, and its shorter forms."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.build import Progress, UserProject
from capsettle.ledger import copy_ahead_problem, prepare_ledger, require_whole
from capsettle.periods import billing_period
from capsettle.pipeline.auction_inputs import load_auction_inputs
from capsettle.pipeline.building import Work, work_on
from capsettle.pipeline.coverage import coverage_of
from capsettle.pipeline.last_run import LastRun
from capsettle.pipeline.loading import load_settlement_inputs
from capsettle.pipeline.ownership import drop_auction_tables, drop_settlement_tables, forget_edited
from capsettle.pipeline.projects import build_project
from capsettle.pipeline.publishing import finish_draft
from capsettle.pipeline.summary import Summary, settled_through, summarize
from capsettle.problems import Problem, Refusal
from capsettle.spark import Spark, start_spark
from capsettle.warehouse import (
    DRAFT_NAME,
    connect,
    draft_of,
    open_to_read,
    revise,
    scalar,
    sole_writer,
    storage_faults,
)


def settle(
    extracts: Path,
    warehouse: Path,
    *,
    through: str | None = None,
    progress: Progress | None = None,
    command: str = "run",
    keep_later: bool = False,
    wait_seconds: float = 0,
    spark: Spark | None = None,
    project: Path | None = None,
    with_dbt: bool = False,
    reason: str | None = None,
) -> Summary:
    """Settle the folder `extracts` through a billing period, and publish the result as `warehouse`.

    On `Refusal` or `CheckFailed` the warehouse is as it was. The ledger keeps `command` and `reason`.
    With `keep_later`, a warehouse that is settled through a later period stays settled through that one.
    It waits up to `wait_seconds` for another writer to end. With `spark`, the variables and charges are
    computed there. `project` is the folder of a dbt project to build and test in the same draft. `with_dbt`
    has dbt itself build capsettle's models, in place of the recorded plan.
    """
    progress = progress or Progress()
    users_project = UserProject(project) if project else None
    if spark:
        spark.refuse_unless_ready()
    with sole_writer(warehouse, wait_seconds) as live:
        if keep_later and through is not None:
            # Read under the lock, so that no other run can publish a later month in between.
            through = max(billing_period(through), _published_through(live))
        last_run = LastRun(live, extracts, (through, command, spark))
        # A user's project may rest on anything, the time of day included.
        if not project and (summary := last_run.summary_if_nothing_changed()):
            return summary
        with draft_of(live) as draft, work_on(draft.path, warehouse, progress, with_dbt=with_dbt) as work:
            require_whole(work.connection, warehouse)
            if not last_run.is_warehouse_untouched():
                forget_edited(work.connection)
            if spark:
                _settle_on_spark(work, spark, extracts, through)
            else:
                _settle(work, extracts, through)
            built_project = build_project(work, users_project) if users_project else None
            finish_draft(work, draft, command, extracts, reason)
            summary = replace(
                summarize(work.connection),
                ledger_problem=copy_ahead_problem(work.connection, warehouse),
                project=built_project,
            )
        last_run.remember(summary, may_be_repeated=not work.plan.doubts)
        return summary


def _published_through(live: Path) -> str:
    if not (live.exists() and live.stat().st_size):
        return ""
    with open_to_read(live) as connection:
        return settled_through(connection) or ""


def check(extracts: Path, *, through: str | None = None, progress: Progress | None = None) -> Summary:
    """Settle into a file that is thrown away."""
    with throwaway(extracts, through=through, progress=progress) as connection:
        return replace(summarize(connection), coverage=coverage_of(connection))


@contextmanager
def throwaway(
    extracts: Path, *selection: str, through: str | None = None, progress: Progress | None = None
) -> Iterator[DuckDBPyConnection]:
    """Build a selection of the models, or everything, in a file that lasts as long as the block."""
    with tempfile.TemporaryDirectory(prefix="capsettle-check-") as folder, storage_faults(Path(folder)):
        draft = Path(folder) / DRAFT_NAME
        with work_on(draft, draft, progress or Progress(), is_scratch=True) as work:
            _settle(work, extracts, through, *selection)
            yield work.connection


def load(
    extracts: Path, database: Path, *, through: str | None = None, progress: Progress | None = None
) -> None:
    """Fill only the raw tables of a development file, for plain dbt to build on."""
    with revise(database) as draft, connect(draft.path) as connection:
        prepare_ledger(connection, database)
        if scalar(connection, "select count(*) from ledger.runs"):
            message = "It is a settled warehouse, and loading alone would leave it without results."
            raise Refusal(Problem("settled_warehouse", message, "Use `capsettle run`.", str(database)))
        progress = progress or Progress()
        drop_settlement_tables(connection)
        drop_auction_tables(connection)
        forget_edited(connection)
        load_settlement_inputs(connection, extracts, through, progress)
        load_auction_inputs(connection, extracts, progress, may_be_absent=True)


def load_and_build(
    extracts: Path, draft: Path, warehouse: Path, through: str | None, progress: Progress, *selection: str
) -> None:
    with work_on(draft, warehouse, progress) as work:
        forget_edited(work.connection)
        _settle(work, extracts, through, *selection)


def rebuild(draft: Path, progress: Progress, *selection: str) -> None:
    """Build and check again, from the raw tables as they stand."""
    with work_on(draft, draft, progress) as work:
        forget_edited(work.connection)
        work.settle(*selection)


def _settle(work: Work, extracts: Path, through: str | None, *selection: str) -> None:
    load_settlement_inputs(work.connection, extracts, through, work.progress)
    plan = work.plan  # Its first recording is a stage of its own.
    work.progress.stage("Settling" if not plan.doubts else "Settling with dbt")
    work.settle(*selection)


def _settle_on_spark(work: Work, spark: Spark, extracts: Path, through: str | None) -> None:
    drop_settlement_tables(work.connection)
    local = work.builder
    work.progress.stage("Starting Spark")
    with start_spark(spark, extracts, work.database.path.parent, work.progress) as engine:
        load_settlement_inputs(work.connection, extracts, through, work.progress, engine.reader)
        work.progress.stage("Settling on Spark")
        work.settle(builder=engine.builder(work.database, local))
