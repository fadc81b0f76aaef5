"""Load, qualify, clear, check and publish. The command line and Dagster both call this."""

import tempfile
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from decimal import Decimal
from math import ceil
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.auction.exchange import read_markets, store_awards
from capsettle.auction.obligations import write_obligations
from capsettle.auction.summary import AuctionSummary, summarize
from capsettle.extracts import declared_extracts
from capsettle.extracts.folder import input_files
from capsettle.extracts.notes import Notes
from capsettle.ledger.copy import save_copy
from capsettle.ledger.format import prepare_ledger
from capsettle.ledger.runs import record_run
from capsettle.pipeline.auction_inputs import SOURCE, load_auction_inputs
from capsettle.pipeline.comments import describe_tables
from capsettle.pipeline.dbt import Dbt
from capsettle.pipeline.findings import stop_on_errors
from capsettle.pipeline.overrides import set_parameter
from capsettle.pipeline.own_views import refresh_own_views
from capsettle.pipeline.ownership import ALL_FINDINGS, AUCTION_MODELS, SHARED_TABLES, drop_auction_tables
from capsettle.pipeline.progress import Progress
from capsettle.problems import CheckFailed, Problem, Refusal
from capsettle.warehouse import DRAFT_NAME, connect, revise, scalar
from capsettle.warehouse.faults import storage_faults

DEFAULT_TIME_LIMIT_SECONDS = 300

_AFTER_CLEARING = ("source:raw_auction.cleared_periods+", "source:raw_auction.cleared_offers+")


class NotCleared(CheckFailed):
    headline = "Not cleared"


def clear_auction(
    extracts: Path,
    warehouse: Path,
    *,
    progress: Progress | None = None,
    wait_seconds: float = 0,
    time_limit_seconds: float = DEFAULT_TIME_LIMIT_SECONDS,
    obligations_folder: Path | None = None,
) -> AuctionSummary:
    """Run the auction in the folder `extracts` as far as its extracts go, and publish it in `warehouse`.

    It raises `Refusal` or `CheckFailed`, and then the warehouse is as it was. It waits up to `wait_seconds`
    for another writer to end, and gives the solver `time_limit_seconds` in all. With `obligations_folder` it
    writes the awards there as extracts.
    """
    progress = progress or Progress()
    with revise(warehouse, wait_seconds=wait_seconds) as draft:
        with Dbt(draft.path, progress) as dbt:
            _load(extracts, draft.path, warehouse, progress)
            _build(dbt, draft.path, warehouse, time_limit_seconds, progress)
        progress.stage("Publishing")
        with connect(draft.path) as connection:
            refresh_own_views(connection)
            describe_tables(connection)
            record_run(connection, "auction", extracts)
            save_copy(connection, draft, warehouse)
            summary = summarize(connection)
            if obligations_folder is None:
                return summary
            return replace(summary, written=write_obligations(connection, obligations_folder, extracts))


def check_auction(extracts: Path, *, progress: Progress | None = None) -> AuctionSummary | None:
    """Run the auction into a file that is thrown away. None if its own extracts are all absent or blank.

    It raises as `clear_auction` does. That file has no settlement, so no PAF comes from a settled test.
    """
    with _thrown_away(extracts, progress or Progress(), {}) as connection:
        return summarize(connection) if connection else None


def award_payments(
    extracts: Path, obligation_period: str, overrides: Mapping[str, str], *, progress: Progress | None = None
) -> dict[str, Decimal] | None:
    """Each awarded resource's availability payment for the period, with these parameters overridden in it.

    None if the folder has no auction that clears the period. It runs and raises as `check_auction` does.
    """
    own = {(parameter, obligation_period): value for parameter, value in overrides.items()}
    with _thrown_away(extracts, progress or Progress(), own) as connection:
        cleared = "select count(*) from marts.auction_results where obligation_period = ?"
        if not (connection and scalar(connection, cleared, [obligation_period])):
            return None
        paid = (
            "select resource_id, availability_payment from marts.auction_awards where obligation_period = ?"
        )
        return dict(connection.execute(paid, [obligation_period]).fetchall())


@contextmanager
def _thrown_away(
    extracts: Path, progress: Progress, overrides: Mapping[tuple[str, str], str]
) -> Iterator[DuckDBPyConnection | None]:
    """The auction in a temporary file, or None if there is none. `overrides` are by parameter and period."""
    own = declared_extracts()[SOURCE].keys() - declared_extracts()["raw"].keys()
    if not any(own.intersection(file.feeds) for file in input_files(extracts, SOURCE, Notes())):
        yield None
        return
    with tempfile.TemporaryDirectory(prefix="capsettle-check-") as folder, storage_faults(Path(folder)):
        draft = Path(folder) / DRAFT_NAME
        _load(extracts, draft, draft, progress)
        with connect(draft) as connection:
            is_blank = not any(scalar(connection, f"select count(*) from {SOURCE}.{name}") for name in own)
            for (parameter, period), value in overrides.items():
                set_parameter(connection, SOURCE, period, parameter, value)
        if is_blank:
            yield None
            return
        with Dbt(draft, progress) as dbt:
            _build(dbt, draft, draft, DEFAULT_TIME_LIMIT_SECONDS, progress)
        with connect(draft, read_only=True) as connection:
            yield connection


def _load(extracts: Path, draft: Path, warehouse: Path, progress: Progress) -> None:
    with connect(draft) as connection:
        prepare_ledger(connection, warehouse)
        progress.stage("Loading extracts")
        drop_auction_tables(connection)
        load_auction_inputs(connection, extracts, progress)


def _build(dbt: Dbt, draft: Path, warehouse: Path, time_limit_seconds: float, progress: Progress) -> None:
    progress.stage("Qualifying")
    errors = dbt.build(AUCTION_MODELS, *SHARED_TABLES, exclude=_AFTER_CLEARING)
    with connect(draft) as connection:
        _stop_on_errors(connection, errors, warehouse)
        progress.stage("Clearing")
        _clear(connection, time_limit_seconds, progress)
    progress.stage("Pricing")
    errors = dbt.build(*_AFTER_CLEARING, ALL_FINDINGS)
    with connect(draft) as connection:
        _stop_on_errors(connection, errors, warehouse)


def _stop_on_errors(connection: DuckDBPyConnection, errors: Mapping[str, str], warehouse: Path) -> None:
    stop_on_errors(
        connection,
        errors,
        warehouse,
        refusals="auction_steps.auction_refusals",
        failed_checks="auction_steps.auction_failed_checks",
    )


def _clear(connection: DuckDBPyConnection, time_limit_seconds: float, progress: Progress) -> None:
    # OR-Tools is slow to import, and nothing else needs it.
    from capsettle.auction.solver import NotProven, solve

    deadline = time.monotonic() + time_limit_seconds
    for year, market in read_markets(connection).items():
        progress.step(str(year))
        try:
            store_awards(connection, market, solve(market, deadline - time.monotonic()))
        except NotProven as stop:
            if stop.found is None or stop.ceiling is None:
                gap = "It had not yet found how far the minimums can be met, so the gap is unknown."
            elif stop.found == stop.ceiling:
                gap = "The gap is $0: welfare is at its greatest, but the ties are not yet broken."
            else:
                gap = (
                    f"The best allocation found has a welfare of ${round(stop.found):,}, "
                    f"and the gap to the best possible is at most ${ceil(stop.ceiling - stop.found):,}."
                )
            message = (
                f"The solver did not prove the {year} auction's result in {time_limit_seconds:g} s. {gap}"
            )
            fix = "Allow more time with --time-limit. Nothing was published."
            raise NotCleared(Problem("time_limit", message, fix)) from None
        except OverflowError:
            message = f"The quantities and prices of the {year} auction are too large to clear exactly."
            raise Refusal(
                Problem("auction_too_large", message, "Check that they are in MW and $/MW-day.")
            ) from None
