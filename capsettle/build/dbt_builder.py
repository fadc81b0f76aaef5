"""Builds with dbt itself: one `dbt build` of whatever has changed, and of all that lies below it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from capsettle.build.builder import Database, Outcome, Status, failing_rows
from capsettle.build.dbt_process import DbtFailed, run_dbt, shipped_project
from capsettle.build.graph import Node
from capsettle.build.keys import Keys, entry_of
from capsettle.build.plan import Plan
from capsettle.build.progress import Progress
from capsettle.warehouse import DRAFT_DATABASE

_STATUSES: dict[str, Status] = {
    "success": "built",
    "pass": "passed",
    "warn": "warned",
    "skipped": "skipped",
    "no-op": "kept",
}


class DbtBuilder:
    """Where the plan has doubts, no key can be trusted either, and everything is built."""

    def __init__(self, plan: Plan, database: Database, progress: Progress):
        self._plan, self._database, self._progress = plan, database, progress

    def build(self, nodes: Sequence[Node]) -> list[Outcome]:
        outcomes = {node.id: Outcome(node.id, node.name, "kept") for node in nodes}
        stale = self._forget_stale(nodes)
        ran = self._dbt_build(stale)
        if any(each.is_test and each.status == "failed" for each in ran):
            # Bad input is the likeliest reason, and the models that name it lie below the test.
            skipped = {each.id for each in ran if each.status == "skipped"}
            ran += self._dbt_build([node for node in stale if node.id in skipped and node.is_built])
        outcomes |= {each.id: each for each in ran}
        keys = Keys(self._plan.graph, connection := self._database.connection)
        for node in stale:
            if outcomes[node.id].status in ("built", "passed"):
                entry = entry_of(connection, node, keys.of(node), keys.has_no_input(node))
                if node.is_built:
                    outcomes[node.id] = replace(
                        outcomes[node.id], rows=None if node.kind == "view" else entry.rows
                    )
                if not self._plan.doubts:
                    keys.record(node, entry)
        keys.digests.save()
        for outcome in outcomes.values():
            self._progress.finished(outcome)
        return list(outcomes.values())

    def _forget_stale(self, nodes: Sequence[Node]) -> list[Node]:
        keys = Keys(self._plan.graph, connection := self._database.connection)
        stale: dict[str, Node] = {}
        for node in nodes:
            if self._plan.doubts or stale.keys() & node.parents or not keys.is_current(node):
                stale[node.id] = node
                keys.forget(node)
                # dbt would refill a seed's table, whose columns may be those of another release.
                if node.kind == "seed" and (kind := keys.digests.relations.get(node.relation)):
                    connection.execute(f"drop {kind} {node.sql_name}")
        keys.digests.save()
        return list(stale.values())

    def _dbt_build(self, nodes: Sequence[Node]) -> list[Outcome]:
        if not nodes:
            return []
        selection = [f"fqn:{node.name}" if node.kind == "test" else f"path:{node.file}" for node in nodes]
        command = ["build", "--indirect-selection", "empty", "--select", *selection]
        self._database.close()
        try:
            results = run_dbt(shipped_project(), command, self._database.path.parent, self._progress).results
        except DbtFailed as error:
            return [Outcome("dbt", "dbt", "failed", message=str(error)), *map(_skipped, nodes)]
        ran = {result["unique_id"]: outcome_of(result, self._database) for result in results}
        return list(({node.id: _skipped(node) for node in nodes} | ran).values())


def outcome_of(result: Mapping[str, Any], database: Database) -> Outcome:
    """Of an entry in dbt's run_results.json."""
    key, status = result["unique_id"], _STATUSES.get(result["status"], "failed")
    name = key.split(".")[3 if key.startswith("unit_test.") else 2]
    if key.startswith("test.") and result["status"] in ("fail", "warn"):
        query = result["compiled_code"].replace(f'"{DRAFT_DATABASE}".', "")
        rows, message = result["failures"], failing_rows(database.connection, query)
    else:
        rows, message = 0 if status == "passed" else None, result["message"] if status == "failed" else ""
    return Outcome(key, name, status, result["execution_time"], rows, message or "")


def _skipped(node: Node) -> Outcome:
    return Outcome(node.id, node.name, "skipped")
