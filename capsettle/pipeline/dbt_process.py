"""dbt in a child process, which keeps dbt's global state and chatter to itself."""

import json
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from capsettle.pipeline.cache import cache_file
from capsettle.pipeline.progress import Progress
from capsettle.project import PROJECT_DIR


class DbtProcess:
    """It starts up and parses at once, while the caller does other work."""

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

    def stop(self) -> None:
        self._process.kill()
        with suppress(OSError):
            self._process.communicate()

    def ask(self, command: list[str]) -> dict[str, Any]:
        """The answer has the `errors` by node and, after a build, the `nodes` in the order built."""
        assert self._process.stdin is not None
        assert self._process.stdout is not None
        with suppress(BrokenPipeError):
            self._process.stdin.write(json.dumps(command) + "\n")
            self._process.stdin.flush()
        for line in self._process.stdout:
            event = json.loads(line)
            if "errors" in event:
                return dict(event)
            if "built" in event:
                self._progress.step(event["built"], event["number"], event["total"])
            elif "message" in event:
                self._progress.dbt_message(event["message"])
        last_words = self._stderr.read_text(encoding="utf-8", errors="replace").strip().rpartition("\n")[2]
        return {"errors": {"dbt": f"dbt ended with status {self._process.wait()}. {last_words}"}}
