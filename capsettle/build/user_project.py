"""A user's own dbt project, which dbt builds on capsettle's finished tables."""

import json
import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import duckdb
import yaml

from capsettle.build.builder import Database, Outcome
from capsettle.build.cache import files_under, project_fingerprint, recalled, remember
from capsettle.build.dbt_builder import outcome_of
from capsettle.build.dbt_process import Artifacts, DbtFailed, DbtProject, run_dbt
from capsettle.build.digests import digest_of
from capsettle.build.graph import Graph
from capsettle.build.progress import Progress
from capsettle.problems import Problem, Refusal
from capsettle.project import PROJECT_DIR
from capsettle.sql import identifier
from capsettle.warehouse import DRAFT_DATABASE, DRAFT_NAME, OWNED_SCHEMAS, scalar

_FILES = (
    "dbt_project.yml",
    "packages.yml",
    "dependencies.yml",
    "package-lock.yml",
    "selectors.yml",
    ".dbtignore",
)
_PATHS = {
    **{f"{kind}-paths": [f"{kind}s"] for kind in ("model", "seed", "test", "macro", "snapshot", "function")},
    "analysis-paths": ["analyses"],
    "docs-paths": [],
}
# DuckDB confuses a schema with a database of the same name.
_TAKEN = ("capsettle", "warehouse", DRAFT_DATABASE, "memory", "system", "temp", *OWNED_SCHEMAS)
_CONFIGURED = ("models", "seeds", "sources", "tests", "data_tests")


class UserProject:
    """dbt works on a private copy that has capsettle among its packages, and leaves nothing in the folder."""

    def __init__(self, folder: Path):
        self.folder = folder
        self._settings = _read(folder / "dbt_project.yml")
        self.name = str(self._settings.get("name", ""))
        if not re.fullmatch(r"[^\d\W]\w*", self.name) or self.name.lower() in _TAKEN:
            message = "The project needs a name of its own, which is also its schema."
            raise _refusal(message, "Name it with one word, such as your company's.", folder, self.name)
        for section in _CONFIGURED:
            if "capsettle" in (self._settings.get(section) or ()):
                message = f"`{section}:` configures capsettle's own, which are the same for every user."
                fix = "Remove `capsettle:` there. Put hooks on models of your own, and parameters in rule_overrides."
                raise _refusal(message, fix, folder)
        # Each file that dbt will read, by its place in the copy.
        self._files = dict(self._files_to_copy())

    def manifest(self) -> dict[str, Any]:
        """dbt parses again only if a file has changed, or a variable that one names."""
        texts = [file.read_bytes() for file in self._files.values() if file.is_file()]
        asked = sorted({name.decode() for text in texts for name in re.findall(rb"env_var\W+(\w+)", text)})
        name = f"project-{digest_of(str(self.folder.resolve()))}-manifest"
        fingerprint = digest_of(
            project_fingerprint(), list(self._files), texts, [*map(os.environ.get, asked)]
        )
        if stored := recalled(name, fingerprint):
            return dict(json.loads(stored))
        with tempfile.TemporaryDirectory(prefix="capsettle-parse-") as scratch:
            manifest = self._dbt(["parse"], Path(scratch), Progress()).manifest
        remember(name, fingerprint, json.dumps(manifest).encode())
        return manifest

    def build(
        self, shipped: Graph, database: Database, progress: Progress
    ) -> tuple[list[Outcome], dict[str, str], dict[str, Any]]:
        """Everything but capsettle's package. Returns the outcomes, the file of each, and dbt's manifest."""
        database.close()
        # Otherwise a test of the user's that reads one of capsettle's tables would be left out with it.
        command = ["build", "--exclude", "package:capsettle", "--indirect-selection", "empty"]
        built = self._dbt(command, database.path.parent, progress)
        self._refuse_misplaced(Graph.of_manifest(built.manifest), shipped)
        entries = {**built.manifest["nodes"], **built.manifest["unit_tests"]}
        outcomes = [
            _described(outcome_of(result, database), entries.get(result["unique_id"], {}), database)
            for result in built.results
        ]
        for outcome in outcomes:
            progress.finished(outcome)
        files = {
            key: each["original_file_path"]
            for key, each in entries.items()
            if each["package_name"] == self.name
        }
        return outcomes, {key: str(self.folder / file) for key, file in files.items()}, built.manifest

    def _dbt(self, command: list[str], scratch: Path, progress: Progress) -> Artifacts:
        copy = scratch.absolute() / "project"
        for place, file in self._files.items():
            (copy / place).parent.mkdir(parents=True, exist_ok=True)
            with suppress(FileNotFoundError):
                shutil.copyfile(file, copy / place)
        settings = {"CAPSETTLE_DBT_SCHEMA": self.name, "CAPSETTLE_DBT_DRAFT": str(copy.with_name(DRAFT_NAME))}
        project = DbtProject(copy, "project", {**os.environ, **settings}, start=self.folder)
        try:
            return run_dbt(project, command, scratch, progress)
        except DbtFailed as error:
            fix = "Mend what dbt names. Nothing was published."
            raise Refusal(Problem("invalid_project", str(error), fix, str(self.folder))) from None

    def _files_to_copy(self) -> Iterator[tuple[Path, Path]]:
        yield from _files_of(self.folder, Path())
        installed = _inside(self.folder, self._settings.get("packages-install-path", "dbt_packages"))
        folders = sorted(path.parent for path in (self.folder / installed).glob("*/dbt_project.yml"))
        packages = {_name_of(folder): folder for folder in [*folders, *_local_packages(self.folder, set())]}
        for name, folder in (packages | {"capsettle": PROJECT_DIR}).items():
            yield from _files_of(folder, installed / _inside(folder, name))

    def _refuse_misplaced(self, theirs: Graph, shipped: Graph) -> None:
        for node in theirs.values():
            if node.id in shipped:
                continue
            if node.is_built and node.schema.lower() in OWNED_SCHEMAS:
                message = f"{node.name} would be built in {node.schema}, which is capsettle's own schema."
                fix = "Give it a schema of another name."
                raise Refusal(Problem("invalid_project", message, fix, str(self.folder / node.file)))
            for key in shipped.keys() & {*node.reads, *node.parents}:
                ours, seen = shipped[key], theirs[key]
                if ours.is_built != seen.is_built or (ours.is_built and ours.relation != seen.relation):
                    message = (
                        f"A setting for every package moves capsettle's {ours.name}, which {node.name} reads."
                    )
                    raise _refusal(
                        message, f"Put the settings under `models:` below `{self.name}:`.", self.folder
                    )


def _files_of(folder: Path, place: Path) -> Iterator[tuple[Path, Path]]:
    """Only the paths that the project names: its folder may also hold extracts, warehouses or an environment."""
    settings = _read(folder / "dbt_project.yml")
    yield from ((place / name, folder / name) for name in _FILES if (folder / name).is_file())
    for setting, default in _PATHS.items():
        for path in settings.get(setting) or default:
            for file in files_under(folder / _inside(folder, path)):
                yield place / file.relative_to(folder), file


def _local_packages(folder: Path, seen: set[Path]) -> Iterator[Path]:
    for file in (folder / "packages.yml", folder / "dependencies.yml"):
        for package in (_read(file).get("packages") or []) if file.is_file() else []:
            # A path made by Jinja is left to `dbt deps`.
            path = str(package.get("local", "")) if isinstance(package, dict) else ""
            if path and "{{" not in path and (local := (folder / path).resolve()) not in seen:
                seen.add(local)
                yield local
                yield from _local_packages(local, seen)


def _name_of(folder: Path) -> str:
    return str(_read(folder / "dbt_project.yml").get("name"))


def _inside(folder: Path, path: object) -> Path:
    if Path(str(path)).is_absolute() or ".." in Path(str(path)).parts or "{{" in str(path):
        fix = "Write it as a plain path inside the project, or make that folder a local package."
        raise _refusal("capsettle cannot follow this path.", fix, folder, str(path))
    return Path(str(path))


def _read(file: Path) -> Mapping[str, Any]:
    try:
        content = yaml.safe_load(file.read_bytes()) or {}
    except OSError as error:
        fix = "Name the folder of a dbt project, which has a dbt_project.yml."
        raise Refusal(
            Problem("invalid_project", f"It cannot be read: {error.strerror}.", fix, str(file))
        ) from None
    except yaml.YAMLError as error:
        raise Refusal(
            Problem("invalid_project", f"It is not YAML: {error}", "Mend it there.", str(file))
        ) from None
    if not isinstance(content, dict):
        raise Refusal(
            Problem("invalid_project", "It holds no settings.", "Write it as dbt's manual does.", str(file))
        )
    return content


def _refusal(message: str, fix: str, folder: Path, value: str | None = None) -> Refusal:
    return Refusal(Problem("invalid_project", message, fix, str(folder / "dbt_project.yml"), value=value))


def _described(outcome: Outcome, entry: Mapping[str, Any], database: Database) -> Outcome:
    if outcome.status == "built" and entry["config"]["materialized"] == "external":
        return replace(
            outcome, message=f"{outcome.name} is external, so its file has been written all the same."
        )
    if outcome.status == "built" and entry["config"]["materialized"] in (
        "table",
        "incremental",
        "seed",
        "snapshot",
    ):
        with suppress(duckdb.Error):  # A hook may have dropped it.
            table = f"{identifier(entry['schema'])}.{identifier(entry['alias'])}"
            return replace(outcome, rows=scalar(database.connection, f"select count(*) from {table}"))
    return outcome
