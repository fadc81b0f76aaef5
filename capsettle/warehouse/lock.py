"""One writer at a time. Readers never take this lock."""

import os
import socket
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path

from filelock import FileLock, Timeout

from capsettle.problems import Problem, Refusal


@contextmanager
def writer_lock(warehouse: Path, wait_seconds: float = 0) -> Iterator[None]:
    """The system frees the lock when its holder dies, so a crash never leaves the warehouse locked."""
    lock = FileLock(warehouse.with_name(f".{warehouse.name}.lock"))
    holder = warehouse.with_name(f".{warehouse.name}.holder")
    try:
        lock.acquire(timeout=wait_seconds)
    except Timeout:
        who = "another capsettle"
        with suppress(OSError):
            who = holder.read_text(encoding="utf-8", errors="replace") or who
        raise Refusal(
            Problem(
                "warehouse_locked", f"It is being written by {who}.", "Wait for that to end.", str(warehouse)
            )
        ) from None
    try:
        holder.write_text(_this_process(), encoding="utf-8", errors="replace")
        yield
    finally:
        holder.unlink(missing_ok=True)
        lock.release()


def _this_process() -> str:
    command = " ".join([Path(sys.argv[0]).name, *sys.argv[1:3]])
    since = datetime.now().isoformat(" ", "seconds")
    return f"process {os.getpid()} on {socket.gethostname()} (`{command}`), since {since}"
