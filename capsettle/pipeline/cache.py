"""Files that only save time, kept in the user's cache so that an install is never written to."""

import hashlib
import os
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from platformdirs import user_cache_path

from capsettle.project import PROJECT_DIR, product_version

_PARSED = ("*.yml", "macros/**/*.*", "models/**/*.*", "seeds/**/*.*", "tests/dbt/**/*.*")


def cache_file(name: str) -> Path:
    # What dbt parses holds the seeds' absolute paths, so each copy of the project has its own cache.
    key = hashlib.sha256(os.fsencode(PROJECT_DIR)).hexdigest()[:16]
    return user_cache_path("capsettle").absolute() / f"{product_version()}-{key}-{name}"


def save_in_cache(file: Path, text: str) -> None:
    """Whole or not at all. A cache that cannot be written is no fault."""
    with suppress(OSError):
        file.parent.mkdir(parents=True, exist_ok=True)
        private = file.with_suffix(f".{os.getpid()}")
        private.write_text(text, encoding="utf-8")
        private.replace(file)


def project_fingerprint() -> str:
    """It changes with dbt, with DuckDB, and with any file of the dbt project."""
    digest = hashlib.sha256(repr([*map(metadata.version, ("dbt-core", "dbt-duckdb", "duckdb"))]).encode())
    for path in sorted(path for pattern in _PARSED for path in PROJECT_DIR.glob(pattern) if path.is_file()):
        digest.update(os.fsencode(path) + b"\0" + path.read_bytes())
    return digest.hexdigest()[:16]
