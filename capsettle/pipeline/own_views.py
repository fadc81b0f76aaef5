"""Keeps an analyst's own views readable when a release adds a column to a table under them."""

import re
from contextlib import suppress

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.sql import identifier, literal
from capsettle.warehouse import OWNED_SCHEMAS


def refresh_own_views(connection: DuckDBPyConnection) -> None:
    """A DuckDB 1.4 client refuses a `select *` view that has more columns now than when it was made."""
    waiting = connection.execute(
        "select schema_name, view_name, sql, column_count, comment from duckdb_views() "
        "where database_name = current_database() and not internal and schema_name not in ?",
        [list(OWNED_SCHEMAS)],
    ).fetchall()
    # Other views are not even opened: one may read a file or a server.
    changed = list(OWNED_SCHEMAS)
    for name in changed:
        for view in [view for view in waiting if re.search(rf"(?i)\b{re.escape(name)}\b", view[2])]:
            waiting.remove(view)
            # One that does not work as it stands is the analyst's to mend.
            with suppress(duckdb.Error):
                if _make_again_if_stale(connection, *view):
                    changed.append(view[1])


def _make_again_if_stale(
    connection: DuckDBPyConnection, schema: str, name: str, sql: str, column_count: int, comment: str | None
) -> bool:
    view = f"{identifier(schema)}.{identifier(name)}"
    if len(connection.execute(f"describe {view}").fetchall()) == column_count:
        return False
    comments = connection.execute(
        "select column_name, comment from duckdb_columns() where database_name = current_database() "
        "and schema_name = ? and table_name = ? and comment is not null",
        [schema, name],
    ).fetchall()
    connection.execute(sql.replace("CREATE VIEW", "CREATE OR REPLACE VIEW", 1))
    if comment:
        connection.execute(f"comment on view {view} is {literal(comment)}")
    for column, text in comments:
        connection.execute(f"comment on column {view}.{identifier(column)} is {literal(text)}")
    return True
