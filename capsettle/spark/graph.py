"""Which models Spark builds. It follows from dbt's graph, so a new model needs no entry anywhere."""

from dataclasses import dataclass
from typing import Any

# They grow with the number of meters and resources, and nothing reads them once a run is over.
LARGE_EXTRACTS = ("meter_readings", "energy_offers", "dispatch_schedules")
RULE_FOLDERS = ("variables", "charges")


@dataclass(frozen=True)
class SparkPart:
    """The entries are dbt's own nodes."""

    models: list[Any]
    # Those that go into the warehouse. A view over what the warehouse has stays a view.
    published: list[Any]
    seeds: list[Any]
    sources: list[Any]


def spark_part(manifest: Any) -> SparkPart:
    """The tables of variables and charges, whatever reads a large extract, and all that those rest on."""
    nodes = {**manifest.nodes, **manifest.sources}

    def stored_parents(key: str) -> set[str]:
        parents = set()
        for parent in getattr(nodes[key], "depends_on_nodes", ()):
            parents |= stored_parents(parent) if getattr(nodes[parent], "is_ephemeral", False) else {parent}
        return parents

    large = {key for key, source in manifest.sources.items() if is_large(source)}
    stored = {
        key: node
        for key, node in manifest.nodes.items()
        if node.resource_type == "model" and not node.is_ephemeral and "auction" not in node.tags
    }
    tables = {key for key, node in stored.items() if node.config.materialized == "table"}
    readers = {key for key in stored if stored_parents(key) & large}

    needed: set[str] = set()
    found = readers | {key for key in tables if stored[key].fqn[1] in RULE_FOLDERS}
    while found:
        needed |= found
        found = {parent for key in found for parent in stored_parents(key)} - needed

    def of_type(resource_type: str) -> list[Any]:
        return [nodes[key] for key in sorted(needed) if nodes[key].resource_type == resource_type]

    published = [nodes[key] for key in sorted(needed & (tables | readers))]
    return SparkPart(of_type("model"), published, of_type("seed"), of_type("source"))


def is_large(source: Any) -> bool:
    return source.source_name == "raw" and source.name in LARGE_EXTRACTS
