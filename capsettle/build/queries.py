"""What a compiled query reads and calls, by DuckDB's own parser."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.warehouse import scalar

_PURE_TABLE_FUNCTIONS = {"range", "generate_series", "unnest"}
# DuckDB does not mark these as volatile.
_CLOCK_FUNCTIONS = {
    "age",
    "ago",
    "current_localtime",
    "current_localtimestamp",
    "current_setting",
    "getvariable",
}
# They are written without brackets, so the parser takes them for columns.
_CLOCKS = {"current_date", "current_time", "current_timestamp", "localtime", "localtimestamp"}


class Query:
    def __init__(self, connection: DuckDBPyConnection, sql: str):
        tree = json.loads(scalar(connection, "select json_serialize_sql(?)", [sql]))
        self.is_understood = not tree["error"]
        self._parts = list(_parts(tree))

    def relations(self) -> set[str]:
        """As `schema.name`. A name with no schema is left out if it is one of the query's own steps."""
        steps = {
            step["key"].lower() for part in self._parts for step in part.get("cte_map", {}).get("map", [])
        }
        return {_relation(part) for part in self._parts if part.get("type") == "BASE_TABLE"} - steps

    def changeable_calls(self) -> set[str]:
        """The functions whose result depends on more than their arguments."""
        called = {part["function_name"].lower() for part in self._parts if "function_name" in part}
        in_from = {
            part["function"]["function_name"].lower()
            for part in self._parts
            if part.get("type") == "TABLE_FUNCTION"
        }
        names = {
            part["column_names"][0].lower() for part in self._parts if len(part.get("column_names", [])) == 1
        }
        return (
            (called & (_volatile_functions() | _CLOCK_FUNCTIONS))
            | (in_from - _PURE_TABLE_FUNCTIONS)
            | (names & _CLOCKS)
        )

    def reads_every_column(self, relation: str) -> bool:
        """Whether it may read a column of `relation` without naming it: by a star, a natural join or a whole row."""
        for select in (part for part in self._parts if part.get("type") == "SELECT_NODE"):
            joined = list(_joined(select["from_table"]))
            tables = [part for part in joined if part["type"] == "BASE_TABLE" and _relation(part) == relation]
            names = {(table["alias"] or table["table_name"]).lower() for table in tables}
            if names and any(part.get("ref_type") == "NATURAL" or part["type"] == "PIVOT" for part in joined):
                return True
            for part in _parts([select[clause] for clause in select if clause != "cte_map"]) if names else ():
                is_star = part.get("class") == "STAR" and part["relation_name"].lower() in {"", *names}
                if is_star or [name.lower() for name in part.get("column_names", [])] in [
                    [name] for name in names
                ]:
                    return True
        return False


def _parts(tree: Any) -> Iterator[dict[str, Any]]:
    waiting = [tree]
    while waiting:
        part = waiting.pop()
        if isinstance(part, dict):
            yield part
            waiting.extend(part.values())
        elif isinstance(part, list):
            waiting.extend(part)


def _joined(table: dict[str, Any]) -> Iterator[dict[str, Any]]:
    yield table
    for side in ("left", "right", "source"):
        if side in table:
            yield from _joined(table[side])


def _relation(table: dict[str, Any]) -> str:
    return ".".join(filter(None, [table["catalog_name"], table["schema_name"], table["table_name"]])).lower()


@cache
def _volatile_functions() -> set[str]:
    """Not those like `+`, of which only one form rests on the time zone."""
    query = """select function_name from duckdb_functions() where function_name <> 'error'
    group by all having bool_and(stability <> 'CONSISTENT')"""
    with duckdb.connect() as connection:
        return {name for (name,) in connection.execute(query).fetchall()}
