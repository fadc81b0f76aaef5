"""Which tables belong to settlement and which to the auction. Each leaves the other's alone."""

from functools import cache

from duckdb import DuckDBPyConnection

from capsettle.project import PROJECT_DIR
from capsettle.warehouse import REBUILT_SCHEMAS

# The dbt selector of everything under models/auction/.
AUCTION_MODELS = "tag:auction"
AUCTION_SCHEMA = "auction_steps"
# Both build these: tables that no extract changes, and the union of their findings.
SHARED_SEEDS = ("charge_type_defaults", "holiday_rules", "parameter_defaults", "rule_set_catalogue")
SHARED_TABLES = (*SHARED_SEEDS, "rule_sets", "parameter_changes", "parameter_definitions")
ALL_FINDINGS = "file:findings.sql"


def is_auction_table(schema: str, name: str) -> bool:
    return schema == AUCTION_SCHEMA or (schema == "marts" and name in _auction_models())


def drop_settlement_tables(connection: DuckDBPyConnection) -> None:
    """What neither builds any longer goes too."""
    for schema, name, kind in _built_tables(connection):
        if not is_auction_table(schema, name):
            _drop(connection, schema, name, kind)


def drop_auction_tables(connection: DuckDBPyConnection) -> None:
    for schema, name, kind in _built_tables(connection):
        if is_auction_table(schema, name) or name in (*SHARED_TABLES, "findings"):
            _drop(connection, schema, name, kind)


@cache
def _auction_models() -> frozenset[str]:
    return frozenset(path.stem for path in (PROJECT_DIR / "models" / "auction").rglob("*.sql"))


def _built_tables(connection: DuckDBPyConnection) -> list[tuple[str, str, str]]:
    return connection.execute(
        "select table_schema, table_name, if(table_type = 'VIEW', 'view', 'table') "
        "from information_schema.tables "
        "where table_catalog = current_database() and list_contains(?, table_schema)",
        [list(REBUILT_SCHEMAS)],
    ).fetchall()


def _drop(connection: DuckDBPyConnection, schema: str, name: str, kind: str) -> None:
    escaped = name.replace('"', '""')
    connection.execute(f'drop {kind} if exists {schema}."{escaped}" cascade')
