"""A named query, which is what every writer takes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.warehouse import Parameters

ROWS_PER_FETCH = 10_000


@dataclass(frozen=True)
class Result:
    """`query` is one select. In a workbook, `name` is the sheet's and `heading` stands above the table."""

    name: str
    query: str
    parameters: Parameters = ()
    heading: tuple[str, ...] = ()

    def columns(self, connection: DuckDBPyConnection) -> list[tuple[str, str]]:
        """Each column's name and SQL type."""
        described = connection.execute(f"describe {self.query}", self.parameters).fetchall()
        return [(name, sql_type) for name, sql_type, *_ in described]

    def rows(self, connection: DuckDBPyConnection) -> Iterator[tuple[Any, ...]]:
        """A few at a time. The connection can do nothing else until the last."""
        connection.execute(self.query, self.parameters)
        while rows := connection.fetchmany(ROWS_PER_FETCH):
            yield from rows
