"""Settings of DuckDB's that hold for a while."""

import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress

from duckdb import DuckDBPyConnection, FatalException, OutOfMemoryException

from capsettle.sql import literal
from capsettle.warehouse.connection import MEMORY_LIMIT_VARIABLE, Parameters, scalar

LEAN_MEMORY_BYTES = 1400 * 2**20


@contextmanager
def setting(connection: DuckDBPyConnection, name: str, value: str) -> Iterator[None]:
    before = scalar(connection, f"select current_setting('{name}')::varchar")
    connection.execute(f"set {name} = {literal(value)}")
    try:
        yield
    finally:
        with suppress(FatalException):  # It would hide the first one.
            connection.execute(f"set {name} = {literal(before)}")


def lean(connection: DuckDBPyConnection) -> AbstractContextManager[None]:
    """DuckDB keeps all that it has read or written until it reaches its limit. One that a user has set stands."""
    limit = scalar(connection, "select parse_formatted_bytes(current_setting('memory_limit'))")
    if os.environ.get(MEMORY_LIMIT_VARIABLE) or limit <= LEAN_MEMORY_BYTES:
        return nullcontext()
    return setting(connection, "memory_limit", f"{LEAN_MEMORY_BYTES}B")


def execute_lean(connection: DuckDBPyConnection, statement: str, parameters: Parameters = ()) -> None:
    """With the whole limit only if it must. Outside a transaction, a statement that fails leaves nothing."""
    try:
        with lean(connection):
            connection.execute(statement, parameters)
    except OutOfMemoryException:
        connection.execute(statement, parameters)
