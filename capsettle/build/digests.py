"""What each table holds and what it was built from, kept in the warehouse so that a build can be skipped."""

import hashlib
import json
from collections.abc import Collection, Iterable
from contextlib import suppress
from typing import NamedTuple

from duckdb import CatalogException, DuckDBPyConnection

from capsettle.sql import identifier, literal
from capsettle.warehouse import OWNED_SCHEMAS

DIGESTS = "staging.digests"
_COLUMNS = "name varchar, key varchar, content varchar, row_count bigint"


class Entry(NamedTuple):
    # Of the SQL and the parents that it was built from. An extract has none.
    key: str = ""
    # Of its columns and rows, in any order. A view's content is its key.
    content: str = ""
    rows: int | None = None


class Digests(dict[str, Entry]):
    """Entries by relation, or by a passed test's id. Whoever changes a table in a draft removes its entry."""

    def __init__(self, connection: DuckDBPyConnection):
        self.relations = stored_relations(connection)
        self._connection = connection
        stored = connection.execute(f"from {DIGESTS}").fetchall() if DIGESTS in self.relations else []
        # A table that was edited out of shape only costs a cold run.
        entries = {str(name): Entry(*rest) for name, *rest in stored if len(rest) == len(Entry._fields)}
        super().__init__(
            (name, entry)
            for name, entry in entries.items()
            if name in self.relations or name.startswith("test.")
        )

    def forget(self, names: Iterable[str]) -> None:
        for name in list(names):
            self.pop(name, None)

    def verify(self, relations: Collection[str]) -> None:
        """Forget those of these that someone has changed. A view is cheaper to make again than to compare."""
        self.forget(
            name
            for name, entry in self.items()
            if name in relations
            and (self.relations[name] == "view" or measured(self._connection, name).content != entry.content)
        )

    def save(self) -> None:
        # One text, since DuckDB is slow to parse hundreds of rows of values.
        rows = literal(json.dumps([[name, *entry] for name, entry in sorted(self.items())]))
        self._connection.execute(
            f"begin; create schema if not exists staging; create or replace table {DIGESTS} ({_COLUMNS});"
            f"comment on table {DIGESTS} is 'What each table holds and was built from, so that a run can skip it.';"
            f"insert into {DIGESTS} select cells[1], cells[2], cells[3], cells[4]::bigint "
            f"from unnest({rows}::json::varchar[][]) as entries (cells); commit"
        )


def forget_digest(connection: DuckDBPyConnection, relation: str) -> None:
    with suppress(CatalogException):
        connection.execute(f"delete from {DIGESTS} where name = ?", [relation])


def stored_relations(connection: DuckDBPyConnection) -> dict[str, str]:
    """Whether each relation in capsettle's schemas is a table or a view."""
    return dict(
        connection.execute(
            "select table_schema || '.' || table_name, if(table_type = 'VIEW', 'view', 'table') "
            "from information_schema.tables where table_catalog = current_database() "
            f"and table_schema in {OWNED_SCHEMAS}"
        ).fetchall()
    )


def measured(connection: DuckDBPyConnection, relation: str, key: str = "") -> Entry:
    table = ".".join(map(identifier, relation.split(".", 1)))
    # A file's stamp in `raw.files` depends on when it was read, and no result depends on it.
    shape = [
        (name, str(sql_type))
        for name, sql_type, *_ in connection.execute(f"from {table} limit 0").description
    ]
    values = ", ".join(_hashable(*column) for column in shape if column[0] != "stamp")
    [(rows, total)] = connection.execute(
        f"select count(*), sum(hash(hash({values}, 1))) from {table}"
    ).fetchall()
    return Entry(key, digest_of(shape, rows, total), rows)


def digest_of(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:24]


def _hashable(name: str, sql_type: str) -> str:
    """DuckDB gives one hash to a wide number's zero and its least negative value, and to [] and null."""
    column = identifier(name)
    if sql_type.endswith("]") or sql_type.startswith(("STRUCT", "MAP", "UNION")):
        return f"{column}::varchar"
    return f"{column}, {column} < 0" if sql_type.startswith(("DECIMAL", "HUGEINT")) else column
