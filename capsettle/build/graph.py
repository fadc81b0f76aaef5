"""dbt's graph as plain data, and selecting from it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from pathlib import PurePath
from typing import Any

from capsettle.sql import identifier

# Tests with this tag repeat what a run reports in its own words, or cost more than they are worth to it.
_PLAIN_DBT_ONLY = "plain_dbt"


@dataclass(frozen=True)
class Node:
    """A source, seed, model or test. The recording fills in the fields from `sql` on."""

    id: str
    name: str
    # source, seed, test or the model's materialization
    kind: str
    schema: str
    alias: str
    file: str
    # What dbt's selectors call it.
    labels: list[str]
    # The nodes that it names, and the nearest above it that are in the database.
    reads: list[str]
    parents: list[str]
    # By column, and under "" for the whole.
    descriptions: dict[str, str]
    # It asks `is_built` of its parents, which belong to another command.
    may_lack_parents: bool = False
    sql: str = ""
    columns: list[list[str]] = field(default_factory=list)
    # The tables without which it has no rows. It is not computed while they are all empty.
    inputs: list[str] = field(default_factory=list)
    # For a parent that is `read_by_column`, the columns that it reads.
    parent_columns: dict[str, list[str]] = field(default_factory=dict)

    @property
    def relation(self) -> str:
        return f"{self.schema}.{self.alias}"

    @property
    def sql_name(self) -> str:
        return f"{identifier(self.schema)}.{identifier(self.alias)}"

    @property
    def is_built(self) -> bool:
        """Whether a build leaves it in the database."""
        return self.kind not in ("source", "test", "ephemeral")


class Graph(Mapping[str, Node]):
    """Nodes by id, each after those that it reads."""

    def __init__(self, nodes: Iterable[Node]):
        self._nodes = {node.id: node for node in nodes}

    @classmethod
    def of_manifest(cls, manifest: Mapping[str, Any]) -> "Graph":
        entries = {
            key: entry
            for key, entry in {**manifest["sources"], **manifest["nodes"]}.items()
            if entry["resource_type"] not in ("analysis", "operation")
        }
        nodes: dict[str, Node] = {}
        for key in TopologicalSorter({key: manifest["parent_map"][key] for key in entries}).static_order():
            if key in entries:
                reads = [nodes[parent] for parent in manifest["parent_map"][key] if parent in nodes]
                nodes[key] = _node(entries[key], reads)
        return cls(nodes.values())

    def __getitem__(self, key: str) -> Node:
        return self._nodes[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._nodes)

    def __len__(self) -> int:
        return len(self._nodes)

    def select(self, *selection: str, exclude: Sequence[str] = ()) -> list[Node]:
        """The selected tables and views, or all of them, with their tests.

        A selector is a name or, as in dbt, a tag, file, source or resource type, with `+` before or after.
        """
        chosen = (self._matching(selection) if selection else set(self)) - self._matching(exclude)
        built = {key for key in chosen if self[key].is_built}
        return [
            node
            for node in self.values()
            if node.id in built or (is_run_test(node) and built.issuperset(node.reads))
        ]

    def _matching(self, selectors: Sequence[str]) -> set[str]:
        matching = set()
        for selector in selectors:
            named = {key for key, node in self.items() if selector.strip("+") in node.labels}
            above, below = set(named), set(named)
            for node in reversed(self._nodes.values()) if selector.startswith("+") else ():
                above.update(node.reads if node.id in above else ())
            for node in self.values() if selector.endswith("+") else ():
                below.update([node.id] if below.intersection(node.reads) else ())
            matching |= above | below
        return matching


def is_run_test(node: Node) -> bool:
    """Those of an ephemeral model are left to plain dbt, since it has no rows to publish."""
    return node.kind == "test" and node.reads == node.parents and f"tag:{_PLAIN_DBT_ONLY}" not in node.labels


def _node(entry: Mapping[str, Any], reads: list[Node]) -> Node:
    resource_type, file = entry["resource_type"], PurePath(entry["original_file_path"])
    name = f"source:{entry['source_name']}.{entry['name']}" if resource_type == "source" else entry["name"]
    parents = {key for node in reads for key in (node.parents if node.kind == "ephemeral" else [node.id])}
    return Node(
        id=entry["unique_id"],
        name=entry["name"],
        kind=entry["config"]["materialized"] if resource_type == "model" else resource_type,
        schema=entry["schema"],
        alias=entry.get("alias") or entry["identifier"],
        file=file.as_posix(),
        labels=[
            *(name, f"file:{file.name}", f"resource_type:{resource_type}"),
            *(f"tag:{tag}" for tag in entry["tags"]),
        ],
        reads=sorted({node.id for node in reads}),
        parents=sorted(parents),
        descriptions={
            "": entry["description"],
            **{name: column["description"] for name, column in entry["columns"].items()},
        },
        may_lack_parents="macro.capsettle.is_built" in entry.get("depends_on", {}).get("macros", ())
        or any(node.may_lack_parents for node in reads if node.kind == "ephemeral"),
    )
