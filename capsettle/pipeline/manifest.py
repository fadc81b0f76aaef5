"""dbt's manifest of the project, kept in the user's cache so that an install is never written to."""

import json
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from capsettle.pipeline.cache import cache_file, project_fingerprint, save_in_cache
from capsettle.pipeline.dbt import Dbt
from capsettle.pipeline.progress import Progress
from capsettle.project import PROJECT_DIR
from capsettle.warehouse import DRAFT_NAME


def dbt_manifest() -> dict[str, Any]:
    """dbt parses again only if it or a file of the project has changed."""
    cache, fingerprint = cache_file("manifest.json"), project_fingerprint()
    with suppress(OSError, ValueError, KeyError):
        return dict(json.loads(cache.read_bytes())[fingerprint])
    manifest = _parse()
    save_in_cache(cache, json.dumps({fingerprint: manifest}))
    return manifest


def _parse() -> dict[str, Any]:
    with tempfile.TemporaryDirectory(prefix="capsettle-parse-") as folder:
        written = Path(folder, "manifest.json")
        with Dbt(Path(folder, DRAFT_NAME), Progress()) as dbt:
            if errors := dbt.write_manifest(written):
                raise RuntimeError(f"dbt cannot parse {PROJECT_DIR}: {errors['dbt']}")
        return dict(json.loads(written.read_bytes()))
