"""Stores the declared descriptions as comments, which SQL clients and BI tools show beside each name."""

from duckdb import DuckDBPyConnection

from capsettle.build import Graph
from capsettle.extracts import declared_extracts, tables_of
from capsettle.pipeline.building import current_plan
from capsettle.sql import literal
from capsettle.warehouse import REBUILT_SCHEMAS

# A table's schema and name, and one of its columns or None for the table itself.
Place = tuple[str, str, str | None]


def describe_tables(connection: DuckDBPyConnection, graph: Graph | None = None) -> None:
    """Comment on each model, seed and extract in the warehouse. An analyst's own schemas are left alone."""
    descriptions, statements = _descriptions(graph or current_plan().graph), []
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
        description = " ".join(descriptions.get((schema, table, column), "").split())
        if description and description != comment:
            name = ".".join(f'"{part}"' for part in (schema, table, column) if part)
            statements.append(f"comment on {kind} {name} is {literal(description)}")
    connection.execute(";\n".join(["begin", *statements, "commit"]))


def _descriptions(graph: Graph) -> dict[Place, str]:
    descriptions: dict[Place, str] = {
        (node.schema, node.alias, column or None): text
        for node in graph.values()
        if node.is_built
        for column, text in node.descriptions.items()
    }
    for schema, extracts in declared_extracts().items():
        for extract in extracts.values():
            descriptions[schema, extract.name, None] = extract.description
            for table in set(tables_of(extract)) - {extract.name}:
                descriptions[schema, table, None] = (
                    f"A part of {schema}.{extract.name}, which is what to read."
                )
            for column in extract.columns:
                descriptions[schema, extract.name, column.name] = column.description
    return descriptions
