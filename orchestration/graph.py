"""The dbt project as specs: every extract, seed and model with its description and lineage, and every test."""

import re
import warnings
from functools import cache
from graphlib import TopologicalSorter
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator

from capsettle import Refusal, Warehouse
from capsettle.scheduling import read_settings

WAREHOUSE = dg.AssetKey("warehouse")

_AUCTION_SOURCE = "raw_auction"


def _manifest() -> dict[str, Any]:
    try:
        return Warehouse.manifest(read_settings().project)
    except Refusal as refusal:
        # The schedule must go on, so that its runs fail and alert.
        dg.get_dagster_logger().error(f"The project's models are not shown. {refusal}")
        return Warehouse.manifest()


_MANIFEST = _manifest()
_TRANSLATOR = DagsterDbtTranslator()
_NODES: dict[str, dict[str, Any]] = {
    unique_id: node
    for unique_id, node in {**_MANIFEST["sources"], **_MANIFEST["nodes"]}.items()
    if node["resource_type"] in ("source", "seed", "model", "snapshot")
}
_PARENTS: dict[str, list[str]] = {
    unique_id: [parent for parent in _MANIFEST["parent_map"][unique_id] if parent in _NODES]
    for unique_id in _NODES
}


def table_specs(*, of_auction: bool) -> list[dg.AssetSpec]:
    """What `capsettle run`, or else `capsettle auction`, loads and builds."""
    return [_spec(each) for each in _in_order() if _is_auction(each) == of_auction and _is_built(each)]


def unbuilt_specs(*, of_auction: bool) -> list[dg.AssetSpec]:
    """The rest of its lineage: the ledger, and the ephemeral models, which dagster-dbt would leave out."""
    return [
        _spec(each)
        for each in _in_order()
        # A user's source may be one of these tables under another name. Its key alone is enough for Dagster.
        if _is_auction(each) == of_auction and not _is_built(each) and not _is_users_source(each)
    ]


def dbt_check_specs(*, of_auction: bool) -> dict[str, dg.AssetCheckSpec]:
    """The tests that a run makes, by dbt's id. One of a user's that has no table of this step is the warehouse's."""
    specs: dict[str, dg.AssetCheckSpec] = {}
    for unique_id, test in {**_MANIFEST["nodes"], **_MANIFEST["unit_tests"]}.items():
        if test["resource_type"] not in ("test", "unit_test"):
            continue
        read = [test["attached_node"]] if test.get("attached_node") else test["depends_on"]["nodes"]
        tested = [
            each for each in read if each in _NODES and _is_built(each) and _is_auction(each) == of_auction
        ]
        is_run = tested and test["resource_type"] == "test" and "plain_dbt" not in test["tags"]
        if is_run if _is_shipped(test) else not of_auction:
            asset = (
                asset_key(min(tested, key=lambda each: _is_shipped(_NODES[each]))) if tested else WAREHOUSE
            )
            name = "grain" if _is_shipped(test) and test["name"].startswith("grain_") else test["name"]
            name = re.sub(r"[^A-Za-z0-9_]", "_", name)
            while any(spec.key == dg.AssetCheckKey(asset, name) for spec in specs.values()):
                name += "_"
            description = test["description"] or f"The dbt test `{test['name']}`."
            blocks = test["config"].get("severity", "error").lower() == "error"
            specs[unique_id] = dg.AssetCheckSpec(name, asset=asset, description=description, blocking=blocks)
    return specs


def asset_key(unique_id: str) -> dg.AssetKey:
    """A user's models stand under their own schema, so that none can take a key of capsettle's."""
    node = _NODES[unique_id]
    if _is_shipped(node):
        return _TRANSLATOR.get_asset_key(node)
    parts = (node["schema"], node.get("alias") or node["identifier"])
    return dg.AssetKey([re.sub(r"[^A-Za-z0-9_]", "_", part) for part in parts])


def is_asset(unique_id: str) -> bool:
    return unique_id in _NODES


def parents_of(model: str) -> list[str]:
    return [_NODES[parent]["name"] for parent in _PARENTS[f"model.capsettle.{model}"]]


@cache
def _in_order() -> list[str]:
    """A step must report an asset after those that it reads, which a user's source may name in its own way."""
    built = {asset_key(each): each for each in _NODES if _is_built(each)}
    parents = {each: [built.get(asset_key(parent), parent) for parent in _PARENTS[each]] for each in _NODES}
    return list(TopologicalSorter(parents).static_order())


def _is_shipped(node: dict[str, Any]) -> bool:
    return bool(node["package_name"] == "capsettle")


def _is_users_source(unique_id: str) -> bool:
    return _NODES[unique_id]["resource_type"] == "source" and not _is_shipped(_NODES[unique_id])


def _is_ephemeral(unique_id: str) -> bool:
    return bool(_NODES[unique_id]["config"].get("materialized") == "ephemeral")


def _is_built(unique_id: str) -> bool:
    return _NODES[unique_id]["schema"] != "ledger" and not (
        _is_ephemeral(unique_id) or _is_users_source(unique_id)
    )


def _is_auction(unique_id: str) -> bool:
    node = _NODES[unique_id]
    return _is_shipped(node) and ("auction" in node["tags"] or node["schema"] == _AUCTION_SOURCE)


def _spec(unique_id: str) -> dg.AssetSpec:
    node = _NODES[unique_id]
    spec = _TRANSLATOR.get_asset_spec(_MANIFEST, unique_id, None)
    is_source, is_ephemeral = node["resource_type"] == "source", _is_ephemeral(unique_id)
    # The auction reads settled tests. Settlement only shows the auction's findings, and never waits for it.
    parents = [parent for parent in _PARENTS[unique_id] if _is_auction(unique_id) or not _is_auction(parent)]
    with warnings.catch_warnings(action="ignore", category=dg.PreviewWarning):
        return spec.replace_attributes(
            key=asset_key(unique_id),
            deps=set(map(asset_key, parents)),
            description=_source_description(node) if is_source else spec.description,
            group_name=_group_of(unique_id),
            kinds={"duckdb"} if is_source else {"dbt"} if is_ephemeral else {"dbt", "duckdb"},
            is_virtual=is_ephemeral,
            skippable=_is_built(unique_id),
        )


def _source_description(node: dict[str, Any]) -> str:
    return node["description"] or f"The auction's own copy of the extract `{node['name']}`."


def _group_of(unique_id: str) -> str:
    node = _NODES[unique_id]
    if not _is_shipped(node):
        return re.sub(r"[^A-Za-z0-9_]", "_", f"project_{node['package_name']}")
    if _is_auction(unique_id):
        return "auction_extracts" if node["schema"] == _AUCTION_SOURCE else "auction"
    return "extracts" if node["schema"] == "raw" else str(node["schema"])
