"""Where the dbt project is, and what its files declare, without importing dbt."""

import csv
import hashlib
import re
from collections.abc import Iterator
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parent
_PACKAGED_PROJECT = _PACKAGE / "dbt_project"

# A wheel carries the dbt project inside the package; in a checkout it is the repository itself.
PROJECT_DIR = _PACKAGED_PROJECT if _PACKAGED_PROJECT.is_dir() else _PACKAGE.parent

_SOURCES = (".sql", ".yml", ".csv")
_YamlLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_DOC_BLOCK = re.compile(r"\{% docs (\w+) %\}(.*?)\{% enddocs %\}", re.DOTALL)
_DOC_CALL = re.compile(r"\{\{ doc\(.(\w+).\) \}\}")


@cache
def product_version() -> str:
    return metadata.version("capsettle")


def sql_fingerprint() -> str:
    """Of the SQL, seeds and explanations. It is the same wherever they are installed, whatever their line ends."""
    digest = hashlib.sha256()
    found = (
        path for folder in ("macros", "models", "seeds") for path in (PROJECT_DIR / folder).rglob("[!.]*")
    )
    for name in sorted(path.relative_to(PROJECT_DIR).as_posix() for path in found if path.suffix in _SOURCES):
        digest.update(
            name.encode() + b"\0" + (PROJECT_DIR / name).read_bytes().replace(b"\r\n", b"\n") + b"\0"
        )
    return digest.hexdigest()


def declared(section: str, folder: str) -> Iterator[tuple[Path, dict[str, Any]]]:
    """Each entry of `section` (`sources`, `models`) in the YAML files under a folder, with its file."""
    for path, content in read_yaml_files(folder):
        for entry in content.get(section, []):
            yield path, entry


def read_yaml_files(folder: str) -> Iterator[tuple[Path, dict[str, Any]]]:
    for path in sorted((PROJECT_DIR / folder).rglob("*.yml")):
        yield path, yaml.load(path.read_text(encoding="utf-8"), _YamlLoader)


@cache
def declared_models() -> dict[str, dict[str, Any]]:
    """Each model's YAML, with its columns' doc blocks filled in."""
    blocks = dict(_DOC_BLOCK.findall((PROJECT_DIR / "models" / "columns.md").read_text(encoding="utf-8")))
    models = {entry["name"]: entry for _, entry in declared("models", "models")}
    for entry in models.values():
        for column in entry.get("columns", []):
            if call := _DOC_CALL.fullmatch(column.get("description", "")):
                column["description"] = blocks[call[1]]
    return models


@cache
def model_files() -> dict[str, Path]:
    return {path.stem: path for path in (PROJECT_DIR / "models").rglob("*.sql")}


def folder_settings(path: Path) -> dict[str, Any]:
    """What dbt_project.yml sets for a model's or a seed's file. The nearest folder's setting holds."""
    section, *folders = path.with_suffix("").relative_to(PROJECT_DIR).parts
    level = _project_file()[section]
    settings: dict[str, Any] = {}
    for name in ("capsettle", *folders):
        level = level.get(name, {})
        settings |= {key[1:]: value for key, value in level.items() if key.startswith("+")}
    return settings


@cache
def _project_file() -> dict[str, Any]:
    return dict(yaml.load((PROJECT_DIR / "dbt_project.yml").read_text(encoding="utf-8"), _YamlLoader))


def meta_of(entry: dict[str, Any]) -> dict[str, Any]:
    return dict(entry.get("config", {}).get("meta", {}))


def grain_of(entry: dict[str, Any]) -> list[str] | None:
    """The columns of a model's `grain` test, which tell its rows apart."""
    tests = [test["grain"] for test in entry.get("data_tests", []) if "grain" in test]
    return list(tests[0]["arguments"]["columns"]) if tests else None


def seed_rows(name: str) -> list[dict[str, str]]:
    with (PROJECT_DIR / "seeds" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def charge_catalogue() -> list[dict[str, str]]:
    """Each charge's row, in the order in which charges are listed."""
    return sorted(seed_rows("charge_catalogue"), key=lambda row: int(row["sort_order"]))


def uplift_charges() -> list[str]:
    return [row["charge"] for row in charge_catalogue() if row["is_uplift"] == "true"]
