"""The pipeline, and its shorter forms."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.extracts import OutsideReader, load_extracts
from capsettle.ledger.copy import copy_ahead_problem, save_copy
from capsettle.ledger.format import prepare_ledger
from capsettle.ledger.runs import record_run
from capsettle.periods import billing_period
from capsettle.pipeline.auction_inputs import load_auction_inputs
from capsettle.pipeline.comments import describe_tables
from capsettle.pipeline.coverage import coverage_of
from capsettle.pipeline.dbt import Dbt
from capsettle.pipeline.findings import stop_on_errors
from capsettle.pipeline.last_run import LastRun
from capsettle.pipeline.own_views import refresh_own_views
from capsettle.pipeline.ownership import AUCTION_MODELS, drop_auction_tables, drop_settlement_tables
from capsettle.pipeline.progress import Progress
from capsettle.pipeline.summary import Summary, settled_through, summarize
from capsettle.problems import Problem, Refusal
from capsettle.spark import Spark
from capsettle.warehouse import DRAFT_NAME, connect, revise, scalar
from capsettle.warehouse.faults import patiently, storage_faults
from capsettle.warehouse.revision import draft_of, sole_writer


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
) -> Summary:
    """Settle the folder `extracts` through a billing period, and publish the result as `warehouse`.

    It raises `Refusal` or `CheckFailed`, and then the warehouse is as it was. `command` is for the ledger.
    With `keep_later`, a warehouse that is settled through a later period stays settled through that one.
    It waits up to `wait_seconds` for another writer to end. With `spark`, the variables and charges are
    computed there.
    """
    progress = progress or Progress()
    if spark:
        spark.refuse_unless_ready()
    with sole_writer(warehouse, wait_seconds) as live:
        if keep_later and through is not None:
            # Read under the lock, so that no other run can publish a later month in between.
            through = max(billing_period(through), _published_through(live))
        last_run = LastRun(live, extracts, (through, command, spark))
        if not progress.wants_dbt_log and (summary := last_run.summary_if_nothing_changed()):
            return summary
        with draft_of(live) as draft:
            if spark:
                _build_with_spark(spark, extracts, draft.path, warehouse, through, progress)
            else:
                load_and_build(extracts, draft.path, warehouse, through, progress)
            progress.stage("Publishing")
            with connect(draft.path) as connection:
                refresh_own_views(connection)
                describe_tables(connection)
                record_run(connection, command, extracts)
                save_copy(connection, draft, warehouse)
                summary = replace(
                    summarize(connection), ledger_problem=copy_ahead_problem(connection, warehouse)
                )
        last_run.remember(summary)
        return summary


def _published_through(live: Path) -> str:
    if not (live.exists() and live.stat().st_size):
        return ""
    with patiently(lambda: connect(live, read_only=True)) as connection:
        return settled_through(connection) or ""


def check(extracts: Path, *, through: str | None = None, progress: Progress | None = None) -> Summary:
    """Settle into a file that is thrown away."""
    with throwaway(extracts, through=through, progress=progress) as connection:
        return replace(summarize(connection), coverage=coverage_of(connection))


@contextmanager
def throwaway(
    extracts: Path, *selection: str, through: str | None = None, progress: Progress | None = None
) -> Iterator[DuckDBPyConnection]:
    """Build a dbt selection, or everything, in a file that lasts as long as the block."""
    with tempfile.TemporaryDirectory(prefix="capsettle-check-") as folder, storage_faults(Path(folder)):
        draft = Path(folder) / DRAFT_NAME
        load_and_build(extracts, draft, draft, through, progress or Progress(), *selection)
        with connect(draft, read_only=True) as connection:
            yield connection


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
        _load(connection, extracts, through, progress)
        drop_auction_tables(connection)
        load_auction_inputs(connection, extracts, progress, may_be_absent=True)


def load_and_build(
    extracts: Path, draft: Path, warehouse: Path, through: str | None, progress: Progress, *selection: str
) -> None:
    with Dbt(draft, progress) as dbt:
        with connect(draft) as connection:
            prepare_ledger(connection, warehouse)
            _load(connection, extracts, through, progress)
        progress.stage("Settling")
        model_errors = dbt.build(*selection, exclude=[AUCTION_MODELS])
    _stop_on_errors(draft, model_errors, warehouse, progress)


def rebuild(draft: Path, progress: Progress) -> None:
    """Build and check again, from the raw tables as they stand."""
    with connect(draft) as connection:
        drop_settlement_tables(connection)
    with Dbt(draft, progress) as dbt:
        model_errors = dbt.build(exclude=[AUCTION_MODELS])
    with connect(draft) as connection:
        stop_on_errors(connection, model_errors, draft)


def _build_with_spark(
    spark: Spark, extracts: Path, draft: Path, warehouse: Path, through: str | None, progress: Progress
) -> None:
    """DuckDB builds what Spark leaves: the seeds before it, and the findings and marts after it."""
    from capsettle.spark.engine import spark_engine

    with Dbt(draft, progress) as dbt:
        progress.stage("Starting Spark")
        with spark_engine(spark, extracts, draft.parent, progress) as engine:
            with connect(draft) as connection:
                prepare_ledger(connection, warehouse)
                _load(connection, extracts, through, progress, engine.reader)
            progress.stage("Settling on Spark")
            if not (model_errors := dbt.build("resource_type:seed", exclude=[AUCTION_MODELS])):
                with connect(draft) as connection:
                    model_errors = engine.build(connection)
        if not model_errors:
            progress.stage("Building the findings and marts")
            model_errors = dbt.build(exclude=[AUCTION_MODELS, *engine.published])
    _stop_on_errors(draft, model_errors, warehouse, progress)


def _stop_on_errors(draft: Path, model_errors: dict[str, str], warehouse: Path, progress: Progress) -> None:
    progress.stage("Checking")
    with connect(draft) as connection:
        stop_on_errors(connection, model_errors, warehouse)


def _load(
    connection: DuckDBPyConnection,
    extracts: Path,
    through: str | None,
    progress: Progress,
    outside: OutsideReader | None = None,
) -> None:
    last_period = None if through is None else billing_period(through)
    progress.stage("Loading extracts")
    drop_settlement_tables(connection)
    load_extracts(connection, extracts, progress.step, outside=outside)
    # A table, because a dbt variable would force a full parse whenever it changed.
    connection.execute(
        "create or replace table raw.run_settings as select ?::varchar as through", [last_period]
    )
