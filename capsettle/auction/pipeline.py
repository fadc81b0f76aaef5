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
from capsettle.build import Progress
from capsettle.extracts import Notes, declared_extracts, input_files
from capsettle.ledger import require_whole
from capsettle.pipeline import (
    ALL_FINDINGS,
    AUCTION_MODELS,
    SHARED_TABLES,
    SOURCE,
    Work,
    drop_strays,
    finish_draft,
    forget_edited,
    load_auction_inputs,
    reloading,
    set_parameter,
    work_on,
)
from capsettle.problems import CheckFailed, Problem, Refusal
from capsettle.warehouse import DRAFT_NAME, revise, scalar, storage_faults

DEFAULT_TIME_LIMIT_SECONDS = 300

_AFTER_CLEARING = ("source:raw_auction.cleared_periods+", "source:raw_auction.cleared_offers+")
_FINDINGS = {
    "refusals": "auction_steps.auction_refusals",
    "failed_checks": "auction_steps.auction_failed_checks",
}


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
    with_dbt: bool = False,
    reason: str | None = None,
) -> AuctionSummary:
    """Run the auction in the folder `extracts` as far as its extracts go, and publish it in `warehouse`.

    It raises `Refusal` or `CheckFailed`, and then the warehouse is as it was. It waits up to `wait_seconds`
    for another writer to end, and gives the solver `time_limit_seconds` in all. With `obligations_folder` it
    writes the awards there as extracts. `with_dbt` has dbt itself build, in place of the recorded plan.
    """
    progress = progress or Progress()
    with (
        revise(warehouse, wait_seconds=wait_seconds) as draft,
        work_on(draft.path, warehouse, progress, with_dbt=with_dbt) as work,
    ):
        require_whole(work.connection, warehouse)
        forget_edited(work.connection, but_for="raw")
        _load(work, extracts)
        _build(work, time_limit_seconds)
        finish_draft(work, draft, "auction", extracts, reason)
        summary = summarize(work.connection)
        if obligations_folder is None:
            return summary
        return replace(summary, written=write_obligations(work.connection, obligations_folder, extracts))


def check_auction(extracts: Path, *, progress: Progress | None = None) -> AuctionSummary | None:
    """Run the auction into a file that is thrown away. None if its own extracts are all absent or blank.

    It raises as `clear_auction` does. That file has no settlement, so no PAF comes from a settled test.
    """
    with trial_auction(extracts, progress or Progress()) as trial:
        return summarize(trial.cleared()) if trial else None


def award_payments(
    extracts: Path, obligation_period: str, overrides: Mapping[str, str], *, progress: Progress | None = None
) -> dict[str, Decimal] | None:
    """Each awarded resource's availability payment for the period, with these parameters overridden in it.

    None if the folder has no auction that clears the period. It runs and raises as `check_auction` does.
    """
    with trial_auction(extracts, progress or Progress()) as trial:
        return trial.award_payments(obligation_period, overrides) if trial else None


class TrialAuction:
    """An auction in a file that is thrown away, to clear as often as its parameters are changed."""

    def __init__(self, work: Work):
        self._work = work
        work.connection.execute(f"create table main.given_overrides as from {SOURCE}.rule_overrides")

    def cleared(self) -> DuckDBPyConnection:
        _build(self._work, DEFAULT_TIME_LIMIT_SECONDS)
        return self._work.connection

    def award_payments(self, period: str, overrides: Mapping[str, str]) -> dict[str, Decimal] | None:
        connection = self._work.connection
        if not scalar(
            connection, f"select count(*) from {SOURCE}.auction_offers where obligation_period = ?", [period]
        ):
            return None
        connection.execute(f"create or replace table {SOURCE}.rule_overrides as from main.given_overrides")
        for parameter, value in overrides.items():
            set_parameter(connection, SOURCE, period, parameter, value)
        connection = self.cleared()
        if not scalar(
            connection, "select count(*) from marts.auction_results where obligation_period = ?", [period]
        ):
            return None
        paid = (
            "select resource_id, availability_payment from marts.auction_awards where obligation_period = ?"
        )
        return dict(connection.execute(paid, [period]).fetchall())


@contextmanager
def trial_auction(extracts: Path, progress: Progress) -> Iterator[TrialAuction | None]:
    """None if the auction's own extracts are all absent or blank."""
    own = declared_extracts()[SOURCE].keys() - declared_extracts()["raw"].keys()
    if not any(own.intersection(file.feeds) for file in input_files(extracts, SOURCE, Notes())):
        yield None
        return
    with tempfile.TemporaryDirectory(prefix="capsettle-check-") as folder, storage_faults(Path(folder)):
        draft = Path(folder) / DRAFT_NAME
        with work_on(draft, draft, progress, is_scratch=True) as work:
            progress.stage("Loading extracts")
            load_auction_inputs(work.connection, extracts, progress)
            is_blank = not any(
                scalar(work.connection, f"select count(*) from {SOURCE}.{name}") for name in own
            )
            yield None if is_blank else TrialAuction(work)


def _load(work: Work, extracts: Path) -> None:
    work.progress.stage("Loading extracts")
    with reloading(work.connection, SOURCE):
        load_auction_inputs(work.connection, extracts, work.progress)


def _build(work: Work, time_limit_seconds: float) -> None:
    graph = work.plan.graph
    work.progress.stage("Qualifying")
    drop_strays(work.connection, graph, of_auction=True)
    work.build(graph.select(AUCTION_MODELS, *SHARED_TABLES, exclude=_AFTER_CLEARING), **_FINDINGS)
    work.progress.stage("Clearing")
    work.connection.execute(f"truncate {SOURCE}.cleared_periods; truncate {SOURCE}.cleared_offers")
    _clear(work.connection, time_limit_seconds, work.progress)
    work.progress.stage("Pricing")
    work.build(graph.select(*_AFTER_CLEARING, ALL_FINDINGS), **_FINDINGS)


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
