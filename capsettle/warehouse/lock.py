"""One writer at a time. Readers never take this lock."""

import os
import socket
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path

from filelock import FileLock, Timeout

from capsettle.problems import Problem, Refusal


@contextmanager
def writer_lock(warehouse: Path, wait_seconds: float = 0) -> Iterator[None]:
    """The system frees the lock when its holder dies, so a crash never leaves the warehouse locked."""
    path = warehouse.with_name(f".{warehouse.name}.lock")
    lock = FileLock(path)
    holder = warehouse.with_name(f".{warehouse.name}.holder")
    try:
        _remove_if_anothers(path, wait_seconds)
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
        with suppress(OSError):
            path.chmod(0o666)  # It holds nothing, and every account that writes needs it.
        with suppress(OSError):
            holder.unlink(missing_ok=True)
            holder.write_text(_this_process(), encoding="utf-8", errors="replace")
        yield
    finally:
        with suppress(OSError):
            holder.unlink()
        lock.release()


def _remove_if_anothers(path: Path, wait_seconds: float) -> None:
    """A lock file that only its maker can write to, once nobody holds it. filelock notices that it is gone."""
    if sys.platform == "win32" or not path.exists() or os.access(path, os.W_OK):
        return
    import fcntl

    deadline = time.monotonic() + wait_seconds
    with path.open("rb") as file:
        while True:
            try:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                break
            except BlockingIOError:
                if time.monotonic() >= deadline:
                    raise Timeout(str(path)) from None
                time.sleep(0.1)
        if os.fstat(file.fileno()).st_nlink:
            path.unlink()


def _this_process() -> str:
    command = " ".join([Path(sys.argv[0]).name, *sys.argv[1:3]])
    since = datetime.now().isoformat(" ", "seconds")
    return f"process {os.getpid()} on {socket.gethostname()} (`{command}`), since {since}"
