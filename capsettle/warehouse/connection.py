"""Connections to a warehouse file, and small ways to read from them."""

import os
import re
import tempfile
import uuid
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.problems import Problem, Refusal
from capsettle.sql import literal

# dbt builds what is in these. `raw` and `raw_auction` mirror the extracts; `ledger` is never dropped.
REBUILT_SCHEMAS = ("staging", "reference", "variables", "charges", "findings", "auction_steps", "marts")
OWNED_SCHEMAS = (*REBUILT_SCHEMAS, "raw", "raw_auction", "ledger")

# What `connect` calls the file in SQL.
DATABASE = "warehouse"

# The newest file format that a DuckDB 1.4 client opens. profiles.yml names it too.
STORAGE_VERSION = "v1.2.0"

MEMORY_LIMIT_VARIABLE = "CAPSETTLE_MEMORY_LIMIT"
DEFAULT_MEMORY_LIMIT = "3GiB"

Parameters = Sequence[object] | Mapping[str, object]


def memory_limit() -> str:
    """How much DuckDB may hold before it spills to disk. profiles.yml reads the same setting."""
    limit = os.environ.get(MEMORY_LIMIT_VARIABLE) or DEFAULT_MEMORY_LIMIT
    if not re.fullmatch(r"(?i)[0-9]{1,6}(\.[0-9]+)? ?[MGT]i?B", limit):
        message = f"{MEMORY_LIMIT_VARIABLE} or --memory-limit is not an amount of memory."
        raise Refusal(Problem("invalid_memory_limit", message, "Write it as 800MB or 8GiB.", value=limit))
    return limit


def connect(path: Path, *, read_only: bool = False, keeps_log: bool = True) -> DuckDBPyConnection:
    """Open `path` in a DuckDB instance of its own, which never sees a file that a rename has replaced.

    Without a log nothing waits for the disk, and nothing is sure to be in the file before a `checkpoint`.
    """
    connection = duckdb.connect(
        config={"autoinstall_known_extensions": False, "storage_compatibility_version": STORAGE_VERSION}
    )
    try:
        connection.execute("set enable_progress_bar = false")
        connection.execute(f"set memory_limit = {literal(memory_limit())}")
        if read_only:
            # The folder is made only if something spills, and never beside a file that is only being read.
            spill = Path(tempfile.gettempdir(), f"capsettle-spill-{uuid.uuid4().hex}")
            connection.execute(f"set temp_directory = {literal(spill)}")
        else:
            # Names repeat, so they always end up in a dictionary. Trying FSST on them only costs time.
            connection.execute("set disabled_compression_methods = 'fsst'")
            connection.execute(f"set temp_directory = {literal(f'{path}.tmp')}")
        mode = "read_only" if read_only else "read_write"
        if not keeps_log:
            connection.execute("set checkpoint_threshold = '1TB'")
            mode += ", recovery_mode 'no_wal_writes'"
        connection.execute(f"attach {literal(path.absolute())} as {DATABASE} (type duckdb, {mode})")
        connection.execute(f"use {DATABASE}.main")
    except BaseException:
        connection.close()
        raise
    return connection


def checkpoint(connection: DuckDBPyConnection) -> None:
    """Closing does this too, but does not say if it has failed."""
    connection.execute(f"checkpoint {DATABASE}")


def log_of(database: Path) -> Path:
    return database.with_name(f"{database.name}.wal")


def scalar(connection: DuckDBPyConnection, query: str, parameters: Parameters = ()) -> Any:
    """The first value of the first row, or None if there is no row."""
    # A result that is left unfinished stops the connection's next `sql`.
    rows = connection.execute(query, parameters).fetchall()
    return rows[0][0] if rows else None


def records(connection: DuckDBPyConnection, query: str, parameters: Parameters = ()) -> list[dict[str, Any]]:
    """Rows by column name. Unlike a data frame, they keep decimals exact."""
    result = connection.execute(query, parameters)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def has_table(connection: DuckDBPyConnection, schema: str, name: str) -> bool:
    return bool(
        scalar(
            connection,
            "select count(*) from information_schema.tables "
            "where table_catalog = current_database() and table_schema = ? and table_name = ?",
            [schema, name],
        )
    )
