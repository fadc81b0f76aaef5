"""The record of the runs that were published."""

import uuid
from datetime import UTC, datetime
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.project import product_version


def utc_now() -> datetime:
    """The ledger's clock. It has no zone attached, so that every client shows the same time."""
    return datetime.now(UTC).replace(tzinfo=None)


def record_run(connection: DuckDBPyConnection, command: str, extracts: Path) -> None:
    through = "null" if command == "auction" else "(select through from staging.stg_horizon)"
    connection.execute(
        f"insert into ledger.runs select ?, ?, ?, ?, ?, {through}",
        [str(uuid.uuid4()), command, utc_now(), product_version(), str(extracts.resolve())],
    )
