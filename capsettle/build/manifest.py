"""dbt's manifest of the shipped project."""

import json
import tempfile
from pathlib import Path
from typing import Any

from capsettle.build.cache import project_fingerprint, recalled, remember
from capsettle.build.dbt_process import DbtFailed, run_dbt, shipped_project
from capsettle.build.progress import Progress
from capsettle.problems import CheckFailed, Problem
from capsettle.project import PROJECT_DIR


def dbt_manifest() -> dict[str, Any]:
    """dbt parses again only if it or a file of the project has changed."""
    fingerprint = project_fingerprint()
    if stored := recalled("manifest", fingerprint):
        return dict(json.loads(stored))
    with tempfile.TemporaryDirectory(prefix="capsettle-parse-") as folder:
        try:
            manifest = run_dbt(shipped_project(), ["parse"], Path(folder), Progress()).manifest
        except DbtFailed as error:
            fix = "Mend what was changed in it, or install capsettle again."
            raise CheckFailed(Problem("model_failed", f"dbt: {error}", fix, str(PROJECT_DIR))) from None
    remember("manifest", fingerprint, json.dumps(manifest).encode())
    return manifest
