"""The released ways to run dbt, for programs that import them. capsettle itself uses `capsettle.build`."""

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import duckdb
from duckdb import DuckDBPyConnection

from capsettle import build
from capsettle.build import Progress
from capsettle.pipeline.building import current_plan, work_on
from capsettle.pipeline.ownership import forget_edited


class Dbt:
    def __init__(self, draft: Path, progress: Progress):
        self._draft, self._progress = draft, progress

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        pass

    def build(self, *selection: str, exclude: Sequence[str] = ()) -> dict[str, str]:
        """Returns the error of each model that failed."""
        with work_on(self._draft, self._draft, self._progress, with_dbt=True) as work:
            forget_edited(work.connection)
            models = [node for node in work.plan.graph.select(*selection, exclude=exclude) if node.is_built]
            return {each.name: each.message for each in work.builder.build(models) if each.status == "failed"}

    def write_manifest(self, path: Path) -> dict[str, str]:
        path.write_text(json.dumps(build.dbt_manifest()), encoding="utf-8")
        return {}


class DbtProcess(Dbt):
    def ask(self, command: list[str]) -> dict[str, Any]:
        """The `errors` of a dbt command by node, and the `nodes` that it built, which `Recordings` can save."""
        if command[0] == "write-manifest":
            return {"errors": self.write_manifest(Path(command[1]))}
        graph = current_plan().graph
        try:
            results = build.run_dbt(
                build.shipped_project(), command, self._draft.parent, self._progress
            ).results
        except build.DbtFailed as error:
            return {"errors": {"dbt": str(error)}, "nodes": []}
        ran = [(graph[each["unique_id"]], each) for each in results if each["unique_id"] in graph]
        return {
            "errors": {
                node.name: each["message"] for node, each in ran if each["status"] in ("error", "fail")
            },
            "nodes": [
                {
                    "name": node.name,
                    "sql": _statements(node),
                    "parents": [graph[key].name for key in node.parents],
                }
                for node, _ in ran
                if node.is_built
            ],
        }

    def stop(self) -> None:
        """Each command's process has already ended."""


@dataclass(frozen=True)
class Build:
    name: str
    sql: str
    parents: list[str]


class Recordings:
    def __init__(self) -> None:
        self._prefix = build.cache_file(f"build-{build.project_fingerprint()}-")

    def exist(self) -> bool:
        return any(self._prefix.parent.glob(f"{self._prefix.name}*"))

    def file_for(self, connection: DuckDBPyConnection, command: Sequence[str]) -> Path:
        key = build.digest_of(command, sorted(build.stored_relations(connection)))
        return self._prefix.with_name(f"{self._prefix.name}{key}.json")

    def read(self, file: Path) -> list[Build] | None:
        with suppress(OSError, ValueError, TypeError):
            return [Build(**entry) for entry in json.loads(file.read_bytes())]
        return None

    def save(self, file: Path, connection: DuckDBPyConnection, nodes: list[dict[str, Any]]) -> None:
        build.save_whole(file, json.dumps(nodes))


def replay(connection: DuckDBPyConnection, builds: list[Build], progress: Progress) -> dict[str, str]:
    """Returns the error of each build that failed. Those below it are skipped."""
    errors, built = {}, {each.name: False for each in builds}
    for number, each in enumerate(builds, 1):
        if all(built.get(parent, True) for parent in each.parents):
            try:
                built[each.name] = bool(connection.execute(each.sql))
            except duckdb.Error as error:
                errors[each.name] = str(error)
            progress.step(each.name, number, len(builds))
    return errors


def _statements(node: build.Node) -> str:
    kind = "view" if node.kind == "view" else "table"
    return (
        f"create schema if not exists {node.schema}; create or replace {kind} {node.sql_name} as\n{node.sql}"
    )
