"""What a database holds, and dropping any of it.

Even an operator may be an analyst's macro, so nothing is asked of SQL here but DuckDB's own lists.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field

from duckdb import DuckDBPyConnection

from capsettle.sql import identifier

# In an order in which they can be dropped: each list of DuckDB's, and what `drop` calls its members.
_LISTS = {
    "index": ("indexes", "'index'"),
    "view": ("views", "'view'"),
    "table": ("tables", "'table'"),
    "function": ("functions", "case function_type when 'macro' then 'macro' else 'macro table' end"),
    "sequence": ("sequences", "'sequence'"),
    "type": ("types", "'type'"),
}


@dataclass(frozen=True)
class Member:
    """Members of two databases are equal if they are of one kind and name."""

    kind: str
    schema: str
    name: str
    oid: int = field(compare=False)

    def path(self, database: str) -> str:
        return ".".join(map(identifier, (database, self.schema, self.name)))


def members_of(connection: DuckDBPyConnection, database: str, *kinds: str) -> list[Member]:
    """Of these kinds, or of all, without DuckDB's own. Each stands before those that it rests on."""
    found: list[Member] = []
    for kind in kinds or _LISTS:
        listing, kind_sql = _LISTS[kind]
        is_made = "not internal" if kind in ("view", "function", "type") else "true"
        rows = connection.execute(
            f"select distinct {kind_sql}, schema_name, {kind}_name, {kind}_oid "
            f"from system.main.duckdb_{listing}() where database_name = ? and {is_made} order by 4 desc",
            [database],
        )
        found += (Member(*row) for row in rows.fetchall())
    return found


def built_in_names(connection: DuckDBPyConnection, kind: str) -> set[str]:
    """Of DuckDB's functions, or its types."""
    query = f"select {kind}_name from system.main.duckdb_{kind}s() where internal"
    return {name.lower() for (name,) in connection.execute(query).fetchall()}


def tied_to(connection: DuckDBPyConnection, database: str, members: Iterable[Member]) -> list[Member]:
    """With all that rests on them, and that they rest on."""
    oids = {each.oid for each in members}
    ties = connection.execute("select objid, refobjid from system.main.duckdb_dependencies()").fetchall()
    while more := {oid for tie in ties if not oids.isdisjoint(tie) for oid in tie} - oids:
        oids |= more
    return [each for each in members_of(connection, database) if each.oid in oids]


def drop(connection: DuckDBPyConnection, database: str, members: Iterable[Member]) -> None:
    for member in members:
        connection.execute(f"drop {member.kind} if exists {member.path(database)} cascade")
