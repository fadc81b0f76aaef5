"""Brings the tables that rest on received statements up to date, without a run."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.build import Database, Progress
from capsettle.pipeline.building import Work
from capsettle.pipeline.comments import describe_tables
from capsettle.pipeline.loading import note_today
from capsettle.pipeline.ownership import AUCTION_MODELS
from capsettle.project import sql_fingerprint
from capsettle.warehouse import has_table, scalar

_CHANGED = ("ledger.receipts", "ledger.received_files", "ledger.received_lines", "raw.today")
_FINGERPRINT = "select sql_fingerprint from ledger.entries where run_id = (from staging.last_run)"


def refresh_after_receipt(connection: DuckDBPyConnection, draft: Path, warehouse: Path) -> None:
    """They wait for the next run if other SQL made the results, or if only dbt may build them."""
    if (
        not has_table(connection, "staging", "last_run")
        or scalar(connection, _FINGERPRINT) != sql_fingerprint()
    ):
        return
    work = Work(Database(draft, connection=connection), warehouse, Progress(), with_dbt=False)
    if not work.plan.doubts:
        note_today(connection)
        below = work.plan.graph.select(*(f"source:{name}+" for name in _CHANGED), exclude=[AUCTION_MODELS])
        work.build([node for node in below if node.is_built])
        describe_tables(connection, work.plan.graph)
