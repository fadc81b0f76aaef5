"""An analyst's macro that has a built-in function's name would take its place in every model, and in every view."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.build import Database
from capsettle.problems import Problem, Refusal
from capsettle.sql import identifier, literal
from capsettle.warehouse import OWNED_SCHEMAS

_FUNCTIONS = """
select database_name, schema_name, function_name, function_type, comment from system.main.duckdb_functions()
"""


@contextmanager
def macros_set_aside(database: Database) -> Iterator[bool]:
    """Such macros are out of the draft during the block, and are then put back. Yields whether there are any."""
    # Even an operator may be a macro, so nothing is asked of SQL but the list.
    functions = database.connection.execute(_FUNCTIONS).fetchall()
    built_in = {name.lower() for catalog, _, name, *_ in functions if catalog == "system"}
    hiding = {
        (
            f"{identifier(schema)}.{identifier(name)}",
            "macro table" if kind == "table_macro" else "macro",
        ): comment
        for catalog, schema, name, kind, comment in functions
        if catalog == "warehouse" and schema in ("main", *OWNED_SCHEMAS) and name.lower() in built_in
    }
    definitions = macro_definitions(database.connection) if hiding else []
    for name, kind in hiding:
        try:
            database.connection.execute(f"drop {kind} {name}")
        except duckdb.DependencyException as error:
            message = f"Your macro {name} hides DuckDB's own function, and cannot be set aside. {error}"
            raise Refusal(
                Problem("hiding_macro", message, "Give it another name, or another schema.")
            ) from None
    yield bool(hiding)
    for definition in definitions:
        database.connection.execute(definition.replace("CREATE MACRO", "CREATE MACRO IF NOT EXISTS", 1))
    for (name, kind), comment in hiding.items():
        if comment:
            database.connection.execute(f"comment on {kind} {name} is {literal(comment)}")


def macro_definitions(connection: DuckDBPyConnection) -> list[str]:
    """Of every macro. Only an export spells out their defaults and overloads."""
    with tempfile.TemporaryDirectory(prefix="capsettle-") as folder:
        connection.execute(
            "attach ':memory:' as aside; copy from database warehouse to aside (schema);"
            f"export database aside to {literal(folder)}; detach aside"
        )
        statements = connection.extract_statements(Path(folder, "schema.sql").read_text(encoding="utf-8"))
    return [text for each in statements if (text := each.query.strip()).startswith("CREATE MACRO")]
