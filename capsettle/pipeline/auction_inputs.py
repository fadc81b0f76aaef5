"""Fills the auction's own raw schema."""

import tempfile
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.extracts import load_extracts
from capsettle.extracts.folder import input_files
from capsettle.extracts.notes import Notes
from capsettle.pipeline.progress import Progress

SOURCE = "raw_auction"

_SOLVER_TABLES = """
create or replace table raw_auction.cleared_periods (obligation_period varchar);
create or replace table raw_auction.cleared_offers (
    obligation_period varchar, resource_id varchar, offer_id varchar, mw decimal(20, 3)
);
"""


def load_auction_inputs(
    connection: DuckDBPyConnection, extracts: Path, progress: Progress, *, may_be_absent: bool = False
) -> None:
    """With `may_be_absent`, a folder that has nothing for the auction gives empty tables."""
    if may_be_absent and not input_files(extracts, SOURCE, Notes()):
        with tempfile.TemporaryDirectory(prefix="capsettle-") as blank:
            Path(blank, "holidays.csv").write_text("holiday_date\n", encoding="utf-8")
            load_extracts(connection, Path(blank), source=SOURCE)
    else:
        load_extracts(connection, extracts, progress.step, SOURCE)
    connection.execute(_SOLVER_TABLES)
