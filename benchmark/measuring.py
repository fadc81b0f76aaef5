"""Times a command in a process of its own."""

import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from benchmark import timer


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
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output, tempfile.NamedTemporaryFile() as report:
        timed = [sys.executable, "-I", timer.__file__, report.name, *command]
        with subprocess.Popen(
            timed, cwd=cwd, stdout=output, stderr=subprocess.PIPE, encoding="utf-8"
        ) as process:
            assert process.stderr is not None
            said = [(line.strip(), time.monotonic()) for line in process.stderr]
        if process.returncode != status:
            raise SystemExit("\n".join([f"{command} failed:", *(line for line, _ in said)]))
        stages = {
            line.removesuffix(" ..."): end - start
            for (line, start), (_, end) in pairwise([*said, ("", time.monotonic())])
        }
        seconds, cpu_seconds, peak_bytes = map(float, report.read().split())
        output.seek(0)
        return Measurement(seconds, cpu_seconds, peak_bytes / 2**30, stages, output.read())
