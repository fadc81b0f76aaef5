"""The ledger's format version, and bringing a warehouse's tables up to it."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.problems import Problem, Refusal
from capsettle.warehouse import REBUILT_SCHEMAS, START_AFRESH, connect, has_table, scalar

FORMAT_VERSION = 3
FIRST_CHAINED_FORMAT = 3
# The tables that came after format 1, with the first format that has each.
LATER_TABLES = {
    "statement_payouts": 2,
    "statement_rule_sets": 3,
    "statement_accounts": 3,
    "statement_inputs": 3,
    "statement_closings": 3,
    "statement_balances": 3,
    "statement_site_lines": 3,
    "statement_events": 3,
    "statement_adjustments": 3,
}


def format_of(connection: DuckDBPyConnection, name: Path) -> int:
    """The ledger's format, or 0 if there is no ledger. One from a later release is refused."""
    if not has_table(connection, "ledger", "format"):
        return 0
    version = int(scalar(connection, "select max(version) from ledger.format") or 0)
    refuse_later_format(version, name)
    return version


def refuse_later_format(version: int, name: Path) -> None:
    if version > FORMAT_VERSION:
        raise Refusal(
            Problem(
                "later_format",
                f"Its ledger has format {version}, and this capsettle reads only up to {FORMAT_VERSION}.",
                "Upgrade capsettle.",
                file=str(name),
            )
        )


def migrate(connection: DuckDBPyConnection, warehouse: Path) -> int:
    """Create or change the tables, in a private copy of `warehouse`. Returns the format that it had."""
    current = format_of(connection, warehouse)
    if current == 0:
        _refuse_foreign_schemas(connection, warehouse)
    else:
        refuse_altered_tables(connection, warehouse)
    for version in range(current + 1, FORMAT_VERSION + 1):
        apply_format(connection, version)
    return current


def apply_format(connection: DuckDBPyConnection, version: int) -> None:
    connection.execute(Path(__file__).with_name(f"format_{version}.sql").read_text(encoding="utf-8"))
    connection.execute("insert into ledger.format (version) values (?)", [version])


@contextmanager
def blank_ledger() -> Iterator[DuckDBPyConnection]:
    """In a file that lasts as long as the block."""
    with tempfile.TemporaryDirectory(prefix="capsettle-ledger-") as folder:
        path = Path(folder, "blank.duckdb")
        with connect(path) as connection:
            migrate(connection, path)
            yield connection


@cache
def declared_columns(version: int = FORMAT_VERSION) -> dict[str, dict[str, str]]:
    """The type of each column of each table."""
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as connection:
        for each in range(1, version + 1):
            apply_format(connection, each)
        return _columns_in(connection)


def _columns_in(connection: DuckDBPyConnection) -> dict[str, dict[str, str]]:
    tables: dict[str, dict[str, str]] = {}
    for table, column, data_type in connection.execute(
        "select table_name, column_name, data_type from duckdb_columns() semi join duckdb_tables() using (table_oid) "
        "where database_name = current_database() and schema_name = 'ledger' order by table_name, column_index"
    ).fetchall():
        tables.setdefault(table, {})[column] = data_type
    return tables


def refuse_altered_tables(connection: DuckDBPyConnection, warehouse: Path) -> None:
    found = _columns_in(connection)
    if altered := [
        f"ledger.{table}"
        for table, columns in declared_columns(format_of(connection, warehouse)).items()
        if not columns.items() <= found.get(table, {}).items()
    ]:
        message = f"Something has dropped or altered {', '.join(altered)}."
        raise Refusal(Problem("altered_ledger", message, START_AFRESH, str(warehouse)))


def _refuse_foreign_schemas(connection: DuckDBPyConnection, warehouse: Path) -> None:
    taken = scalar(
        connection,
        "select string_agg(schema_name, ', ' order by schema_name) from duckdb_schemas() "
        "where database_name = current_database() and list_contains(?, lower(schema_name))",
        [["raw", "ledger", *REBUILT_SCHEMAS]],
    )
    if taken:
        raise Refusal(
            Problem(
                "foreign_database",
                f"capsettle did not make this database, and would replace its schemas {taken}.",
                "Name another file with --warehouse.",
                file=str(warehouse),
            )
        )
