"""Runs dbt on a draft, in a child process that keeps dbt's global state and chatter to itself."""

import hashlib
import json
import os
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from types import TracebackType
from typing import Self

from platformdirs import user_cache_path

from capsettle.pipeline.progress import Progress
from capsettle.project import PROJECT_DIR, product_version


class Dbt:
    """Enter it early: dbt starts up and parses while the caller does other work."""

    def __init__(self, draft: Path, progress: Progress):
        self._progress = progress
        self._stderr = draft.with_name("dbt.stderr")
        # Settings meant for the user's other dbt projects must not reach this one.
        environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
        worker = Path(__file__).with_name("dbt_worker.py")
        with self._stderr.open("wb") as stderr:
            self._process = subprocess.Popen(
                [sys.executable, "-P", worker, PROJECT_DIR, cache_file("parse.msgpack")],
                cwd=draft.parent,
                env={**environment, "DO_NOT_TRACK": "1", "PYTHONUTF8": "1"},
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=stderr,
                encoding="utf-8",
            )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        self._process.kill()
        with suppress(OSError):
            self._process.communicate()

    def build(self, *selection: str, exclude: Sequence[str] = ()) -> dict[str, str]:
        """Build the selected seeds and models, or all of them. Returns the error of each that failed."""
        command = ["build", "--resource-type", "seed", "--resource-type", "model"]
        for option, selectors in (("--select", selection), ("--exclude", exclude)):
            command += [option, *selectors] if selectors else []
        return self._ask(command)

    def write_manifest(self, path: Path) -> dict[str, str]:
        """Save the parsed project as JSON. Returns dbt's error, if it could not parse."""
        return self._ask(["write-manifest", str(path)])

    def _ask(self, command: list[str]) -> dict[str, str]:
        assert self._process.stdin is not None
        assert self._process.stdout is not None
        with suppress(BrokenPipeError):
            self._process.stdin.write(json.dumps(command) + "\n")
            self._process.stdin.flush()
        for line in self._process.stdout:
            event = json.loads(line)
            if "errors" in event:
                return dict(event["errors"])
            if "built" in event:
                self._progress.step(event["built"], event["number"], event["total"])
            elif "message" in event:
                self._progress.dbt_message(event["message"])
        last_words = self._stderr.read_text(encoding="utf-8", errors="replace").strip().rpartition("\n")[2]
        return {"dbt": f"dbt ended with status {self._process.wait()}. {last_words}"}


def cache_file(name: str) -> Path:
    # What dbt parses holds the seeds' absolute paths, so each copy of the project has its own cache.
    key = hashlib.sha256(os.fsencode(PROJECT_DIR)).hexdigest()[:16]
    return user_cache_path("capsettle").absolute() / f"{product_version()}-{key}-{name}"
