"""The recorded plan: what dbt ran when it built the shipped project on a blank market.

dbt takes ten seconds and more to start and compile, whatever the data. So it is asked once, with its
contracts and tests, and its statements are kept for as long as no file of the project changes.
"""

import glob
import json
import re
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.build.builder import Database
from capsettle.build.cache import fingerprint_of, project_fingerprint, recalled, remember
from capsettle.build.dbt_process import DbtFailed, run_dbt, shipped_project
from capsettle.build.doubts import doubts_of_manifest, doubts_of_query
from capsettle.build.graph import Graph, Node, is_run_test
from capsettle.build.manifest import dbt_manifest
from capsettle.build.progress import Progress
from capsettle.build.queries import Query
from capsettle.project import PROJECT_DIR
from capsettle.sql import literal
from capsettle.warehouse import DRAFT_NAME, scalar

_RECORDER = [Path(__file__).with_name(f"{name}.py") for name in ("plan", "graph", "doubts", "queries")]
# The calendar, the parameters and the horizon have rows whatever the extracts hold.
_FRAME_SCHEMAS = ("staging", "reference")
_RULE_SCHEMAS = ("variables", "charges")


@dataclass(frozen=True)
class Plan:
    graph: Graph
    # Why replaying it might not give what dbt would. With any, dbt builds.
    doubts: list[str]


def recorded_plan(fill_blank: Callable[[Database], None], progress: Progress) -> Plan:
    """`fill_blank` gives a new file every source, with no rows."""
    fingerprint = fingerprint_of(_RECORDER, project_fingerprint())
    if stored := recalled("plan", fingerprint):
        return _decoded(stored)
    progress.stage("Compiling the dbt project, once")
    manifest = dbt_manifest()
    plan = Plan(Graph.of_manifest(manifest), doubts_of_manifest(manifest))
    try:
        plan = plan if plan.doubts else _record(plan.graph, fill_blank, progress)
    except DbtFailed as error:
        # The cause may pass, so this is not kept. If it lasts, dbt names it as it builds the real data.
        return Plan(plan.graph, [f"dbt could not build a blank market: {error}"])
    content = {"nodes": [vars(node) for node in plan.graph.values()], "doubts": plan.doubts}
    remember("plan", fingerprint, json.dumps(content).encode())
    return plan


@lru_cache(maxsize=1)
def _decoded(stored: bytes) -> Plan:
    content = json.loads(stored)
    return Plan(Graph(Node(**fields) for fields in content["nodes"]), content["doubts"])


def _record(graph: Graph, fill_blank: Callable[[Database], None], progress: Progress) -> Plan:
    others = [f"fqn:{node.name}" for node in graph.values() if node.kind == "test" and not is_run_test(node)]
    command = ["build", "--exclude", "resource_type:unit_test", *others]
    with (
        tempfile.TemporaryDirectory(prefix="capsettle-plan-") as folder,
        Database(Path(folder, DRAFT_NAME)) as blank,
    ):
        fill_blank(blank)
        blank.close()
        built = run_dbt(shipped_project(), command, Path(folder), progress)
        for result in built.results:
            if result["status"] in ("error", "fail"):
                raise DbtFailed(f"{result['unique_id']}: {result['message']}")
        entries, connection = built.manifest["nodes"], blank.connection
        nodes, doubts = dict(graph), []
        for node in graph.select():
            nodes[node.id] = node = _recorded(node, entries[node.id], graph, connection)
            if node.kind != "seed":
                query = Query(connection, node.sql)
                doubts += doubts_of_query(node, query, [graph[key] for key in node.parents])
                narrowed = {
                    key: [name for name, _ in nodes[key].columns if re.search(rf"(?i)\b{name}\b", node.sql)]
                    for key in node.parents
                    if entries.get(key, {}).get("meta", {}).get("read_by_column")
                    and not query.reads_every_column(graph[key].relation)
                }
                nodes[node.id] = replace(node, parent_columns=narrowed)
    return Plan(Graph(nodes.values()), doubts)


def _recorded(node: Node, entry: Mapping[str, Any], graph: Graph, connection: DuckDBPyConnection) -> Node:
    if node.kind == "test":
        inputs = node.parents if node.name.startswith("grain_") else []
        return replace(node, sql=entry["compiled_code"], inputs=inputs)
    columns = [
        [name, sql_type] for name, sql_type, *_ in connection.execute(f"describe {node.sql_name}").fetchall()
    ]
    if node.kind == "seed":
        return replace(node, sql=_seed_query(PROJECT_DIR / node.file, columns), columns=columns)
    # A variable or a charge that has no rows in a blank market takes them all from its other parents.
    needs_input = node.schema in _RULE_SCHEMAS and not scalar(
        connection, f"select count(*) from {node.sql_name}"
    )
    inputs = [key for key in node.parents if needs_input and graph[key].schema not in _FRAME_SCHEMAS]
    if named := entry.get("meta", {}).get("empty_without"):
        inputs = [next(key for key in graph if graph[key].relation == relation) for relation in named]
    return replace(node, sql=entry["compiled_code"], columns=columns, inputs=inputs)


def _seed_query(file: Path, columns: list[list[str]]) -> str:
    """The comment puts the file's content into the seed's key. Nulls are spelt as dbt-duckdb spells them."""
    types = ", ".join(f"{literal(name)}: {literal(sql_type)}" for name, sql_type in columns)
    return (
        f"from read_csv({literal(glob.escape(str(file)))}, columns = {{{types}}}, header = true, auto_detect = false, "
        f"hive_partitioning = false, nullstr = ['', 'null', 'NULL', 'Null']) -- {fingerprint_of([file], '')}"
    )
