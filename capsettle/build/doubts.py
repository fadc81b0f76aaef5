"""Why the recorded plan might not give what dbt would. Whatever is not known to be harmless is a doubt."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from capsettle.build.cache import project_files
from capsettle.build.graph import Node
from capsettle.build.queries import Query
from capsettle.project import PROJECT_DIR

# These settings change nothing, or only what the recording captures.
_HARMLESS = {
    *("enabled", "alias", "schema", "tags", "meta", "group", "docs", "access", "contract", "static_analysis"),
    *("column_types", "where", "on_schema_change", "on_configuration_change", "lookback"),
}
# These are replayed only with these values.
_USUAL = {
    "materialized": ("table", "view", "ephemeral", "seed", "test"),
    "delimiter": (",",),
    "severity": ("ERROR", "error"),
    "fail_calc": ("count(*)",),
    "warn_if": ("!= 0",),
    "error_if": ("!= 0",),
}
# Jinja's ways to the database, the environment, the clock and the command line, besides dbt's macros.
_CHANGEABLE = {
    *(
        "adapter",
        "env_var",
        "var",
        "run_started_at",
        "invocation_id",
        "invocation_args_dict",
        "modules",
        "flags",
    ),
    *("selected_resources", "thread_id", "load_result", "store_result", "context", "dbt", "random"),
}
# The plan's builder allows for `is_built`, and the recording captures what the others do.
_ALLOWED_MACROS = ("is_built", "ref", "source", "generate_schema_name", "store_as_parquet")


def doubts_of_manifest(manifest: Mapping[str, Any]) -> list[str]:
    macros = list(manifest["macros"].values())
    built_in = {macro["name"] for macro in macros if macro["package_name"] in ("dbt", "dbt_duckdb")}
    watched = {path.relative_to(PROJECT_DIR).as_posix() for path in project_files()}
    doubts = []
    for entry in [*manifest["nodes"].values(), *manifest.get("functions", {}).values(), *macros]:
        if entry["package_name"] in ("dbt", "dbt_duckdb"):
            continue
        file = entry["original_file_path"].replace("\\", "/").removeprefix("./")
        found = _of_macro(entry, built_in) if entry["resource_type"] == "macro" else _of_node(entry, built_in)
        if entry["package_name"] != "capsettle" or file not in watched:
            found = iter(["is not a part of the shipped project"])
        doubts += [f"{file}: {entry['name']} {doubt}" for doubt in found]
    for file in sorted(watched - {"profiles.yml"}):
        if file.endswith((".yml", ".yaml")):
            text = (PROJECT_DIR / file).read_text(encoding="utf-8")
            doubts += [f"{file} {doubt}" for doubt in _of_jinja(text, built_in)]
    return doubts


def doubts_of_query(node: Node, query: Query, parents: Sequence[Node]) -> list[str]:
    """A result that rests on more than its parents could not be kept from one run to the next."""
    if not query.is_understood:
        return [f"{node.file}: {node.name} is not a plain query"]
    others = query.relations() - {parent.relation.lower() for parent in parents}
    return [
        *(f"{node.file}: {node.name} reads {name} without ref or source" for name in sorted(others)),
        *(f"{node.file}: {node.name} calls {name}" for name in sorted(query.changeable_calls())),
    ]


def _of_node(node: Mapping[str, Any], built_in: set[str]) -> Iterator[str]:
    if node["resource_type"] not in ("model", "seed", "test") or node.get("language", "sql") != "sql":
        yield f"is a {node.get('language', '')} {node['resource_type']}"
        return
    for name, value in node["config"].items():
        if value and name not in _HARMLESS and value not in _USUAL.get(name, ()):
            yield f"has {name} = {value}"
    if node.get("constraints") or any(column.get("constraints") for column in node["columns"].values()):
        yield "has constraints"
    yield from _of_jinja(node["raw_code"], built_in)


def _of_macro(macro: Mapping[str, Any], built_in: set[str]) -> Iterator[str]:
    name = macro["name"]
    if name in _ALLOWED_MACROS or re.fullmatch(r"materialization_\w+_spark", name):
        return
    if name in built_in or name.startswith(("materialization_", "duckdb__")):
        yield "replaces a part of dbt"
    yield from _of_jinja(macro["macro_sql"], built_in)


def _of_jinja(text: str, built_in: set[str]) -> Iterator[str]:
    code = " ".join(re.findall(r"(?s)\{[{%](.*?)[%}]\}", re.sub(r"(?s)\{#.*?#\}", "", text)))
    code = re.sub(r"""(?s)'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*\"""", "''", code)
    names = set(re.findall(r"(?<![\w.])(\w+)", code))
    called = set(re.findall(r"(?<![\w.])(?<!\| )(?<!\|)(\w+)\s*\(", code))
    # dbt wraps every generic test's model in `get_where_subquery`.
    for name in sorted((names & _CHANGEABLE) | ((called & built_in) - {"get_where_subquery"})):
        yield f"uses {name}"
