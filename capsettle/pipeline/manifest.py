"""dbt's manifest of the project, kept in the user's cache so that an install is never written to."""

import hashlib
import json
import os
import tempfile
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Any

from capsettle.pipeline.dbt import Dbt, cache_file
from capsettle.pipeline.progress import Progress
from capsettle.project import PROJECT_DIR
from capsettle.warehouse import DRAFT_NAME

_PARSED = ("*.yml", "macros/**/*.*", "models/**/*.*", "seeds/**/*.*", "tests/dbt/**/*.*")


def dbt_manifest() -> dict[str, Any]:
    """dbt parses again only if it or a file of the project has changed."""
    cache, fingerprint = cache_file("manifest.json"), _fingerprint()
    with suppress(OSError, ValueError, KeyError):
        return dict(json.loads(cache.read_bytes())[fingerprint])
    manifest = _parse()
    with suppress(OSError):
        cache.parent.mkdir(parents=True, exist_ok=True)
        private = cache.with_suffix(f".{os.getpid()}")
        private.write_text(json.dumps({fingerprint: manifest}), encoding="utf-8")
        private.replace(cache)
    return manifest


def _fingerprint() -> str:
    digest = hashlib.sha256(metadata.version("dbt-core").encode())
    for path in sorted(path for pattern in _PARSED for path in PROJECT_DIR.glob(pattern) if path.is_file()):
        digest.update(os.fsencode(path) + b"\0" + path.read_bytes())
    return digest.hexdigest()


def _parse() -> dict[str, Any]:
    with tempfile.TemporaryDirectory(prefix="capsettle-parse-") as folder:
        written = Path(folder, "manifest.json")
        with Dbt(Path(folder, DRAFT_NAME), Progress()) as dbt:
            if errors := dbt.write_manifest(written):
                raise RuntimeError(f"dbt cannot parse {PROJECT_DIR}: {errors['dbt']}")
        return dict(json.loads(written.read_bytes()))
