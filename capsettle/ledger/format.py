"""The ledger's format version, and bringing a warehouse up to it."""

from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.problems import Problem, Refusal
from capsettle.warehouse import REBUILT_SCHEMAS, has_table, scalar

FORMAT_VERSION = 3
# The tables that came after format 1, with the first format that has each.
LATER_TABLES = {"statement_payouts": 2, "statement_rule_sets": 3}


def format_of(connection: DuckDBPyConnection, name: Path) -> int:
    """The ledger's format, or 0 if there is no ledger. One from a later release is refused."""
    if not has_table(connection, "ledger", "format"):
        return 0
    version = int(scalar(connection, "select max(version) from ledger.format"))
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


def prepare_ledger(connection: DuckDBPyConnection, warehouse: Path) -> None:
    """Create the ledger or migrate it, in a private copy of `warehouse`."""
    current = format_of(connection, warehouse)
    if current == 0:
        _refuse_foreign_schemas(connection, warehouse)
    for version in range(current + 1, FORMAT_VERSION + 1):
        apply_format(connection, version)


def apply_format(connection: DuckDBPyConnection, version: int) -> None:
    connection.execute(Path(__file__).with_name(f"format_{version}.sql").read_text(encoding="utf-8"))
    connection.execute("insert into ledger.format values (?)", [version])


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
