"""Runs a command, and writes its seconds, CPU seconds and peak bytes to a file.

A process starts with its parent's peak of memory, so the parent has to be as small as this one.
"""

import os
import sys
import time
from pathlib import Path


def main(report: str, *command: str) -> int:
    began = time.monotonic()
    _, status, usage = os.wait4(os.posix_spawn(command[0], command, os.environ), 0)
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    with Path(report).open("w", encoding="utf-8") as file:
        print(time.monotonic() - began, usage.ru_utime + usage.ru_stime, peak_bytes, file=file)
    return os.waitstatus_to_exitcode(status)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
