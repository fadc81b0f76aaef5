"""The `scope` of a user's own models, kept as the last line of each one's comment.

An export has no project to read, and a comment goes when its table does.
"""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.sql import identifier, literal
from capsettle.warehouse import OWNED_SCHEMAS

_LABEL = "capsettle scope: "
_COMMENTS = """
select table_schema, table_name, table_type = 'VIEW', coalesce(table_comment, '') from information_schema.tables
where table_catalog = current_database() and table_schema not in ?
"""


def keep_project_scopes(connection: DuckDBPyConnection, manifest: Mapping[str, Any]) -> None:
    scopes = {
        f"{node['schema']}.{node['alias']}".lower(): node["config"].get("meta", {}).get("scope")
        for node in manifest["nodes"].values()
        if node["resource_type"] in ("model", "seed", "snapshot")
    }
    for schema, table, is_view, comment in connection.execute(_COMMENTS, [list(OWNED_SCHEMAS)]).fetchall():
        if (key := f"{schema}.{table}".lower()) in scopes:
            scope = _LABEL + json.dumps(scopes[key], default=str) if scopes[key] else ""
            wanted = f"{comment.partition(_LABEL)[0].rstrip()}\n{scope}".strip()
            if wanted != comment.strip():
                name = f"{'view' if is_view else 'table'} {identifier(schema)}.{identifier(table)}"
                connection.execute(f"comment on {name} is {literal(wanted)}")


def project_scopes(connection: DuckDBPyConnection) -> dict[str, Any]:
    """By `schema.table`, in lower case."""
    scopes = {}
    for schema, table, _, comment in connection.execute(_COMMENTS, [list(OWNED_SCHEMAS)]).fetchall():
        with suppress(ValueError):
            scopes[f"{schema}.{table}".lower()] = json.loads(comment.partition(_LABEL)[2])
    return scopes
