"""Stores the declared descriptions as comments, which SQL clients and BI tools show beside each name.

dbt's persist_docs cannot do it, because most runs replay recorded SQL without dbt.
"""

from functools import cache

from duckdb import DuckDBPyConnection

from capsettle.extracts.declarations import declared_extracts
from capsettle.project import declared, declared_models
from capsettle.sql import literal
from capsettle.warehouse import REBUILT_SCHEMAS

# A table's schema and name, and one of its columns or None for the table itself.
Place = tuple[str, str, str | None]


def describe_tables(connection: DuckDBPyConnection) -> None:
    """Comment on each model, seed and extract in the warehouse. An analyst's own schemas are left alone."""
    statements = []
    for kind, schema, table, column, comment in connection.execute(
        """
        select kind, schema_name, table_name, column_name, comment
        from (
            select 'table' as kind, database_name, schema_name, table_name, null as column_name, comment
            from duckdb_tables()
            union all
            select 'view', database_name, schema_name, view_name, null, comment from duckdb_views()
            union all
            select 'column', database_name, schema_name, table_name, column_name, comment from duckdb_columns()
        )
        where database_name = current_database() and schema_name in ?
        """,
        [[*REBUILT_SCHEMAS, *declared_extracts()]],
    ).fetchall():
        owner = "dbt" if schema in REBUILT_SCHEMAS else schema
        description = " ".join(_descriptions().get((owner, table, column), "").split())
        if description and description != comment:
            name = ".".join(f'"{part}"' for part in (schema, table, column) if part)
            statements.append(f"comment on {kind} {name} is {literal(description)}")
    connection.execute(";\n".join(["begin", *statements, "commit"]))


@cache
def _descriptions() -> dict[Place, str]:
    """What dbt builds has a name of its own in any schema, so it is all under `dbt`."""
    descriptions: dict[Place, str] = {}
    for entry in [*declared_models().values(), *(seed for _, seed in declared("seeds", "seeds"))]:
        descriptions["dbt", entry["name"], None] = entry.get("description", "")
        for field in entry.get("columns", []):
            descriptions["dbt", entry["name"], field["name"]] = field.get("description", "")
    for schema, extracts in declared_extracts().items():
        for extract in extracts.values():
            descriptions[schema, extract.name, None] = extract.description
            for column in extract.columns:
                descriptions[schema, extract.name, column.name] = column.description
    return descriptions
