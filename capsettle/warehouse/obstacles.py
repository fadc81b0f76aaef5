"""Keeps what an analyst has made in the file from changing what capsettle's SQL means, or stopping it.

A macro or a type with the name of one of DuckDB's takes its place, even inside a view, and an index holds the
table that it is on. No setting turns these off, so a command works on a private copy that is without them.
"""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.problems import tell
from capsettle.sql import identifier, literal
from capsettle.warehouse.catalog import Member, built_in_names, drop, members_of, tied_to
from capsettle.warehouse.connection import DATABASE, OWNED_SCHEMAS, connect, log_of
from capsettle.warehouse.faults import patiently

_ASIDE = "set aside by capsettle"


@contextmanager
def open_to_read(path: Path) -> Iterator[DuckDBPyConnection]:
    """A read-only connection to the file or, if something in it hides what is DuckDB's, to a copy without that."""
    with patiently(lambda: connect(path, read_only=True)) as connection:
        if not _hiding(connection):
            yield connection
            return
    with tempfile.TemporaryDirectory(prefix="capsettle-", ignore_cleanup_errors=True) as folder:
        copy = Path(folder, "copy.duckdb")
        with suppress(FileNotFoundError):
            shutil.copyfile(log_of(path.resolve()), log_of(copy))
        shutil.copyfile(path, copy)
        drop_obstacles(copy)
        with connect(copy, read_only=True) as connection:
            yield connection


def has_obstacles(connection: DuckDBPyConnection) -> bool:
    return bool(_indexes(connection) or _hiding(connection))


def drop_obstacles(copy: Path) -> None:
    """From a copy that will be thrown away."""
    with connect(copy) as connection:
        hiding = _hiding(connection)
        _tell_of(hiding)
        drop(connection, DATABASE, [*_indexes(connection), *hiding])


@contextmanager
def obstacles_set_aside(draft: Path) -> Iterator[None]:
    """What hides is put back if the block ends well. An index on one of capsettle's tables is not."""
    aside = draft.with_name("set-aside.duckdb")
    with _with_aside(draft, aside) as connection:
        drop(connection, DATABASE, _indexes(connection))
        if hiding := _hiding(connection):
            _tell_of(hiding)
            _move_aside(connection, tied_to(connection, DATABASE, hiding))
    yield
    with _with_aside(draft, aside) as connection:
        # The user's dbt project may have made one again.
        made = set(members_of(connection, DATABASE))
        drop(connection, _ASIDE, (each for each in members_of(connection, _ASIDE) if each in made))
        connection.execute(f"copy from database {identifier(_ASIDE)} to {DATABASE}")


def _hiding(connection: DuckDBPyConnection) -> list[Member]:
    hiding = []
    for kind in ("function", "type"):
        # DuckDB looks in these schemas for a name in capsettle's SQL and views.
        made = [
            each
            for each in members_of(connection, DATABASE, kind)
            if each.schema.lower() in ("main", *OWNED_SCHEMAS)
        ]
        built_in = built_in_names(connection, kind) if made else set()
        hiding += [each for each in made if each.name.lower() in built_in]
    return hiding


def _indexes(connection: DuckDBPyConnection) -> list[Member]:
    return [each for each in members_of(connection, DATABASE, "index") if each.schema in OWNED_SCHEMAS]


def _tell_of(hiding: list[Member]) -> None:
    if names := ", ".join(sorted({f"{each.schema}.{each.name}" for each in hiding})):
        tell(
            f"DuckDB has its own function or type by the name of {names}. capsettle uses DuckDB's, but in any "
            "other client yours takes its place, even in capsettle's views. Give it another name or schema."
        )


@contextmanager
def _with_aside(draft: Path, aside: Path) -> Iterator[DuckDBPyConnection]:
    with connect(draft) as connection:
        connection.execute(f"attach {literal(aside)} as {identifier(_ASIDE)}")
        yield connection


def _move_aside(connection: DuckDBPyConnection, moving: list[Member]) -> None:
    """DuckDB's own copy keeps comments and overloads, and takes even what no longer works."""
    connection.execute(f"copy from database {DATABASE} to {identifier(_ASIDE)} (schema)")
    drop(connection, _ASIDE, (each for each in members_of(connection, _ASIDE) if each not in moving))
    for table in (each for each in reversed(moving) if each.kind == "table"):
        columns = connection.execute(
            "select column_name from system.main.duckdb_columns() "
            "where table_oid = ? and not is_generated order by column_index",
            [table.oid],
        ).fetchall()
        stored = ", ".join(identifier(name) for (name,) in columns)
        connection.execute(f"insert into {table.path(_ASIDE)} select {stored} from {table.path(DATABASE)}")
    drop(connection, DATABASE, moving)
