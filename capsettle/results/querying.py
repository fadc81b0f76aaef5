"""Running a user's own SQL on a warehouse, which can change neither it nor any other file."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.ledger import open_ledger
from capsettle.problems import Problem, Refusal
from capsettle.results.reading_only import ONLY_READS, confine, require_reading
from capsettle.results.result import Result
from capsettle.warehouse import storage_problem

LIST_TABLES = 'To list the tables: capsettle query "show tables from marts"'


@contextmanager
def asked(warehouse: Path, sql: str) -> Iterator[tuple[DuckDBPyConnection, Result]]:
    """The last statement of `sql`, after any before it have run. What DuckDB says against it is a refusal."""
    if sql.encode(errors="replace").decode() != sql:
        raise Refusal(Problem("invalid_query", "The SQL is not in UTF-8.", "Save it as UTF-8."))
    with open_ledger(warehouse) as connection:
        try:
            confine(connection, sql)
            statements = connection.extract_statements(sql)
            if not statements:
                raise Refusal(Problem("invalid_query", "There is no SQL in it.", LIST_TABLES))
            require_reading(connection, [statement.query for statement in statements])
            for statement in statements[:-1]:
                connection.execute(statement)
            yield connection, Result("query", _unterminated(statements[-1].query))
        except duckdb.InterruptException:
            raise
        except duckdb.Error as error:
            problem = storage_problem(str(error), warehouse)
            raise Refusal(problem or Problem("invalid_query", str(error), _fix(error))) from error


def _unterminated(statement: str) -> str:
    """Without its semicolon and any comment after that, so that it can stand inside another query."""
    encoded = statement.encode()
    ends = [start for start, _ in duckdb.tokenize(statement) if encoded[start : start + 1] == b";"]
    return encoded[: min(ends, default=None)].decode()


def _fix(error: duckdb.Error) -> str | None:
    if "read-only mode" in str(error) or "configuration has been locked" in str(error):
        return ONLY_READS
    return LIST_TABLES if isinstance(error, duckdb.CatalogException) else None
