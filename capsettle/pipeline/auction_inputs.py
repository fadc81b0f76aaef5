"""Fills the auction's own raw schema."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.build import Progress
from capsettle.extracts import load_extracts
from capsettle.pipeline.past_obligations import load_past_obligations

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
    load_extracts(connection, extracts, progress.step, SOURCE, may_be_absent=may_be_absent)
    load_past_obligations(connection, extracts)
    connection.execute(_SOLVER_TABLES)
