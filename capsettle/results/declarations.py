"""What a participant may see of each table and finding: the `scope` in its dbt `meta`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.pipeline import project_scopes
from capsettle.project import PROJECT_DIR, declared, declared_models, folder_settings, meta_of, model_files


@dataclass(frozen=True)
class Declaration:
    """Its SQL is over the row `this`, and may name `$participant`, what that holds, and `${another.table}`."""

    rows: str = "true"
    # For the table as an earlier release built it, which `rows` does not fit.
    earlier_rows: str | None = None
    blank: Sequence[str] = ()
    replace: Mapping[str, str] = field(default_factory=dict)
    # The column that names each row's finding, whose own declaration then applies too.
    by_code: str | None = None

    @classmethod
    def of(cls, scope: Any) -> "Declaration":
        if scope == "public":
            return cls()
        if not isinstance(scope, dict) or not scope.keys() & {"rows", "by_code"}:
            raise TypeError("it is neither `public` nor a mapping with `rows`")
        declaration = cls(**scope)
        if isinstance(declaration.blank, str):
            raise TypeError("`blank` is not a list")
        return declaration

    @property
    def cells(self) -> dict[str, str]:
        """What stands in place of each column that is not shown as it is."""
        return {**dict.fromkeys(self.blank, "null"), **self.replace}


def scopes_in(connection: DuckDBPyConnection) -> dict[str, Any]:
    """By `schema.table`, in lower case: capsettle's own, and those that a user's project declared."""
    return {**project_scopes(connection), **table_scopes()}


@cache
def table_scopes() -> dict[str, Any]:
    scopes = {f"{schema}.{name}": scope for schema, name, scope in _models()}
    for path in (PROJECT_DIR / "seeds").rglob("*.csv"):
        settings = folder_settings(path)
        scopes[f"{settings['schema']}.{path.stem}"] = settings["meta"]["scope"]
    for _, source in declared("sources", "models/sources"):
        for table in source["tables"]:
            if scope := {**meta_of(source), **meta_of(table)}.get("scope"):
                scopes[f"{source['name']}.{table['name']}"] = scope
    return scopes


@cache
def finding_scopes() -> dict[str, Any]:
    """By code. A finding with none, as are all of the reader's, is shown to no participant."""
    return {name: scope for schema, name, scope in _models() if schema in ("findings", "auction_steps")}


def _models() -> Iterator[tuple[str, str, Any]]:
    for name, path in model_files().items():
        settings = folder_settings(path)
        if scope := {**settings.get("meta", {}), **meta_of(declared_models().get(name, {}))}.get("scope"):
            yield settings["schema"], name, scope
