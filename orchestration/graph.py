"""The dbt project as asset specs: every extract, seed and model, with its description and lineage."""

import warnings
from graphlib import TopologicalSorter
from typing import Any

import dagster as dg
from dagster_dbt import DagsterDbtTranslator

from capsettle.pipeline.auction_inputs import SOURCE as AUCTION_SOURCE
from capsettle.pipeline.manifest import dbt_manifest

_MANIFEST = dbt_manifest()
_TRANSLATOR = DagsterDbtTranslator()
_NODES: dict[str, dict[str, Any]] = {
    unique_id: node
    for unique_id, node in {**_MANIFEST["sources"], **_MANIFEST["nodes"]}.items()
    if node["resource_type"] in ("source", "seed", "model")
}
_PARENTS: dict[str, list[str]] = {unique_id: _MANIFEST["parent_map"][unique_id] for unique_id in _NODES}
# A step must report an asset after those that it reads.
_IN_ORDER = list(TopologicalSorter(_PARENTS).static_order())


def table_specs(*, of_auction: bool) -> list[dg.AssetSpec]:
    """What `capsettle run`, or else `capsettle auction`, loads and builds."""
    return [_spec(each) for each in _IN_ORDER if _is_auction(each) == of_auction and _is_built(each)]


def unbuilt_specs(*, of_auction: bool) -> list[dg.AssetSpec]:
    """The rest of its lineage: the ledger, and the ephemeral models, which dagster-dbt would leave out."""
    return [_spec(each) for each in _IN_ORDER if _is_auction(each) == of_auction and not _is_built(each)]


def parents_of(model: str) -> list[str]:
    return [_NODES[parent]["name"] for parent in _PARENTS[f"model.capsettle.{model}"]]


def _is_ephemeral(unique_id: str) -> bool:
    return bool(_NODES[unique_id]["config"].get("materialized") == "ephemeral")


def _is_built(unique_id: str) -> bool:
    return _NODES[unique_id]["schema"] != "ledger" and not _is_ephemeral(unique_id)


def _is_auction(unique_id: str) -> bool:
    node = _NODES[unique_id]
    return "auction" in node["tags"] or node["schema"] == AUCTION_SOURCE


def _spec(unique_id: str) -> dg.AssetSpec:
    node = _NODES[unique_id]
    spec = _TRANSLATOR.get_asset_spec(_MANIFEST, unique_id, None)
    is_source, is_ephemeral = node["resource_type"] == "source", _is_ephemeral(unique_id)
    # Settlement and the auction each build without the other, so neither must be shown waiting for the other.
    parents = [parent for parent in _PARENTS[unique_id] if _is_auction(parent) == _is_auction(unique_id)]
    with warnings.catch_warnings(action="ignore", category=dg.PreviewWarning):
        return spec.replace_attributes(
            deps=[_TRANSLATOR.get_asset_key(_NODES[parent]) for parent in parents],
            description=_source_description(node) if is_source else spec.description,
            group_name=_group_of(unique_id),
            kinds={"duckdb"} if is_source else {"dbt"} if is_ephemeral else {"dbt", "duckdb"},
            is_virtual=is_ephemeral,
            skippable=_is_built(unique_id),
        )


def _source_description(node: dict[str, Any]) -> str:
    return node["description"] or f"The auction's own copy of the extract `{node['name']}`."


def _group_of(unique_id: str) -> str:
    schema: str = _NODES[unique_id]["schema"]
    if _is_auction(unique_id):
        return "auction_extracts" if schema == AUCTION_SOURCE else "auction"
    return "extracts" if schema == "raw" else schema
