"""Times a command in a process of its own."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path


@dataclass(frozen=True)
class Measurement:
    seconds: float
    cpu_seconds: float
    peak_gib: float
    # Seconds in each stage that the command announced.
    stages: dict[str, float]
    output: str


def measure(module: str, *arguments: object, cwd: Path | None = None, status: int = 0) -> Measurement:
    os.sync()  # What an earlier command left unwritten is not this one's cost.
    command = [sys.executable, "-m", module, *map(str, arguments)]
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        began = time.monotonic()
        process = subprocess.Popen(command, cwd=cwd, stdout=output, stderr=subprocess.PIPE, encoding="utf-8")
        assert process.stderr is not None
        said = [(line.strip(), time.monotonic()) for line in process.stderr]
        _, wait_status, usage = os.wait4(process.pid, 0)
        ended = time.monotonic()
        process.returncode = os.waitstatus_to_exitcode(wait_status)
        if process.returncode != status:
            raise SystemExit("\n".join([f"{command} failed:", *(line for line, _ in said)]))
        output.seek(0)
        stages = {
            line.removesuffix(" ..."): end - start
            for (line, start), (_, end) in pairwise([*said, ("", ended)])
        }
        # A child starts with its parent's peak, so a small command can show more than it used.
        peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        return Measurement(
            ended - began, usage.ru_utime + usage.ru_stime, peak_bytes / 2**30, stages, output.read()
        )
