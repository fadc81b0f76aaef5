"""Brings the tables that Spark built into the warehouse, with the types that their contracts name."""

from collections.abc import Mapping

from duckdb import DuckDBPyConnection, sqltype

from capsettle.problems import CheckFailed, Problem

_INTEGERS = ("tinyint", "smallint", "integer", "bigint")


def publish(
    connection: DuckDBPyConnection, scan: str, table: str, contract: Mapping[str, str] | None
) -> None:
    """`contract` has the type of each column, where the model declares them."""
    built = {name: sql_type for name, sql_type, *_ in connection.execute(f"describe from {scan}").fetchall()}
    wanted = contract or built
    if built.keys() != wanted.keys():
        raise _broken(
            table, f"the columns {', '.join(sorted(built.keys() ^ wanted.keys()))} are on one side only"
        )
    for name, sql_type in built.items():
        if not _keeps_value(sql_type, wanted[name]):
            raise _broken(table, f"{name} is a {sql_type}, which is not exactly a {wanted[name]}")
    columns = ", ".join(f'cast("{name}" as {wanted[name]}) as "{name}"' for name in built)
    connection.execute(f"create schema if not exists {table.partition('.')[0]}")
    connection.execute(f"create or replace table {table} as select {columns} from {scan}")


def _keeps_value(built: str, wanted: str) -> bool:
    """A cast to fewer digits fails by itself if one is lost, but a cast to fewer places would round."""
    if (places := _places(built)) is not None and (wanted_places := _places(wanted)) is not None:
        return places <= wanted_places
    return sqltype(built) == sqltype(wanted) and sqltype(built).id not in ("float", "double")


def _places(name: str) -> int | None:
    sql_type = sqltype(name)
    if sql_type.id == "decimal":
        return int(str(sql_type).rstrip(")").rpartition(",")[2])
    return 0 if sql_type.id in _INTEGERS else None


def _broken(table: str, fault: str) -> CheckFailed:
    message = f"{table}, as Spark built it, breaks its contract: {fault}."
    return CheckFailed(Problem("model_failed", message, "Please report it: no input should cause this."))
