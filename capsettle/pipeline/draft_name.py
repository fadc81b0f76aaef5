"""dbt names the draft in every relation. DuckDB leaves that name out of most views, but not of all, nor of macros."""

import re
import tempfile
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.problems import CheckFailed, Problem
from capsettle.sql import literal
from capsettle.warehouse import DRAFT_DATABASE

_DRAFT = re.compile(rf'(?<![\w."])"?{DRAFT_DATABASE}"?\.(?=("[^"]+"|\w+)\.["\w])')


def unname_draft(connection: DuckDBPyConnection) -> None:
    """Make again each view and macro that would break when the file is renamed."""
    views = connection.execute(
        "select sql from duckdb_views() where database_name = current_database()"
    ).fetchall()
    macros = connection.execute(
        "select macro_definition from duckdb_functions() where not internal"
    ).fetchall()
    definitions = [sql for (sql,) in views]
    if any(_DRAFT.search(body or "") for (body,) in macros):
        definitions += _macro_definitions(connection)
    waiting = [
        _DRAFT.sub("", sql).replace("CREATE", "CREATE OR REPLACE", 1)
        for sql in definitions
        if _DRAFT.search(sql)
    ]
    # One may rest on another that is not yet mended.
    while waiting:
        errors = {sql: error for sql in waiting if (error := _error_of(connection, sql))}
        if len(errors) == len(waiting):
            fix = "Materialize it as a table."
            raise CheckFailed(
                Problem("project_failed", f"This would not work once published: {sql[:200]}\n{error}", fix)
                for sql, error in errors.items()
            )
        waiting = list(errors)


def _macro_definitions(connection: DuckDBPyConnection) -> list[str]:
    """Of every macro. Only an export spells out their defaults and overloads."""
    with tempfile.TemporaryDirectory(prefix="capsettle-") as folder:
        connection.execute(
            "attach ':memory:' as aside; copy from database warehouse to aside (schema);"
            f"export database aside to {literal(folder)}; detach aside"
        )
        statements = connection.extract_statements(Path(folder, "schema.sql").read_text(encoding="utf-8"))
    return [text for each in statements if (text := each.query.strip()).startswith("CREATE MACRO")]


def _error_of(connection: DuckDBPyConnection, sql: str) -> str | None:
    try:
        connection.execute(sql)
    except (
        duckdb.CatalogException,
        duckdb.BinderException,
        duckdb.ParserException,
        duckdb.IOException,
    ) as error:
        return str(error)
    return None
