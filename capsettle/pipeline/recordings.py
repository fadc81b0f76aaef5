"""What dbt built, kept as plain statements that can be run again without it.

dbt takes ten seconds and more to start and compile, whatever the data, and its SQL depends only on the
project, the selection and which tables exist. So it is asked once for each combination of those.
"""

import glob
import hashlib
import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.pipeline.cache import cache_file, project_fingerprint, save_in_cache
from capsettle.pipeline.progress import Progress
from capsettle.sql import literal
from capsettle.warehouse import REBUILT_SCHEMAS


@dataclass(frozen=True)
class Build:
    """The statements that make one model or seed."""

    name: str
    sql: str
    parents: list[str]


class Recordings:
    """Those of the project as it now stands."""

    def __init__(self) -> None:
        self._prefix = cache_file(f"build-{project_fingerprint()}-")

    def exist(self) -> bool:
        return bool(_files_starting(self._prefix))

    def file_for(self, connection: DuckDBPyConnection, command: Sequence[str]) -> Path:
        tables = connection.execute(
            "select table_schema, table_name from information_schema.tables "
            "where table_catalog = current_database() and (table_schema ^@ 'raw' or table_schema in ?) "
            "order by all",
            [list(REBUILT_SCHEMAS)],
        ).fetchall()
        key = hashlib.sha256(repr((command, tables)).encode()).hexdigest()[:16]
        return self._prefix.with_name(f"{self._prefix.name}{key}.json")

    def read(self, file: Path) -> list[Build] | None:
        with suppress(OSError, ValueError, TypeError):
            return [Build(**entry) for entry in json.loads(file.read_bytes())]
        return None

    def save(self, file: Path, connection: DuckDBPyConnection, nodes: list[dict[str, Any]]) -> None:
        """`connection` is to the database in which dbt has just built the nodes."""
        for outdated in set(_files_starting(cache_file("build-"))) - set(_files_starting(self._prefix)):
            with suppress(OSError):
                outdated.unlink()
        builds = [Build(node["name"], _statements(connection, node), node["parents"]) for node in nodes]
        save_in_cache(file, json.dumps([asdict(build) for build in builds]))


def replay(connection: DuckDBPyConnection, builds: list[Build], progress: Progress) -> dict[str, str]:
    """Returns the error of each build that failed. As in dbt, those below it are skipped."""
    errors, unbuilt = {}, set[str]()
    for number, build in enumerate(builds, 1):
        if unbuilt.intersection(build.parents):
            unbuilt.add(build.name)
            continue
        try:
            connection.execute(build.sql)
        except (duckdb.InterruptException, duckdb.FatalException):
            raise
        except duckdb.Error as error:
            errors[build.name] = str(error)
            unbuilt.add(build.name)
        progress.step(build.name, number, len(builds))
    return errors


def _statements(connection: DuckDBPyConnection, node: dict[str, Any]) -> str:
    relation, query = '"{schema}"."{alias}"'.format(**node), node["code"]
    kind = {"seed": "table", "table": "table", "view": "view"}[node["materialized"]]
    if node["materialized"] == "seed":
        columns = connection.execute(f"describe {relation}").fetchall()
        types = ", ".join(f"{literal(name)}: {literal(sql_type)}" for name, sql_type, *_ in columns)
        query = (
            f"from read_csv({literal(glob.escape(query))}, columns = {{{types}}}, header = true, "
            "auto_detect = false, hive_partitioning = false)"
        )
    return f'create schema if not exists "{node["schema"]}";\ncreate or replace {kind} {relation} as\n{query}'


def _files_starting(prefix: Path) -> list[Path]:
    with suppress(OSError):
        return list(prefix.parent.glob(f"{glob.escape(prefix.name)}*.json"))
    return []
