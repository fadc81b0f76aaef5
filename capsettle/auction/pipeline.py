"""Load, qualify, clear, check and publish. The command line and Dagster both call this."""

from pathlib import Path

from capsettle.auction.summary import AuctionSummary, summarize
from capsettle.ledger.copy import save_copy
from capsettle.ledger.format import prepare_ledger
from capsettle.ledger.runs import record_run
from capsettle.pipeline.auction_inputs import load_auction_inputs
from capsettle.pipeline.dbt import Dbt
from capsettle.pipeline.findings import stop_on_errors
from capsettle.pipeline.ownership import ALL_FINDINGS, AUCTION_MODELS, SHARED_SEEDS, drop_auction_tables
from capsettle.pipeline.progress import Progress
from capsettle.warehouse import connect, revise

DEFAULT_TIME_LIMIT_SECONDS = 300


def clear_auction(
    extracts: Path,
    warehouse: Path,
    *,
    progress: Progress | None = None,
    wait_seconds: float = 0,
    time_limit_seconds: float = DEFAULT_TIME_LIMIT_SECONDS,
) -> AuctionSummary:
    """Run the auction in the folder `extracts` as far as its extracts go, and publish it in `warehouse`.

    It raises `Refusal` or `CheckFailed`, and then the warehouse is as it was. It waits up to `wait_seconds`
    for another writer to end.
    """
    progress = progress or Progress()
    with revise(warehouse, wait_seconds=wait_seconds) as draft:
        with Dbt(draft.path, progress) as dbt:
            with connect(draft.path) as connection:
                prepare_ledger(connection, warehouse)
                progress.stage("Loading extracts")
                drop_auction_tables(connection)
                load_auction_inputs(connection, extracts, progress)
            progress.stage("Qualifying")
            errors = dbt.build(AUCTION_MODELS, *SHARED_SEEDS, ALL_FINDINGS)
        progress.stage("Publishing")
        with connect(draft.path) as connection:
            stop_on_errors(
                connection,
                errors,
                warehouse,
                refusals="auction_steps.auction_refusals",
                failed_checks="auction_steps.auction_failed_checks",
            )
            record_run(connection, "auction", extracts)
            save_copy(connection, draft, warehouse)
            return summarize(connection)
