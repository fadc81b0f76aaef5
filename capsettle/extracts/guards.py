"""Files that cannot be read, or that change while they are read, become problems."""

import errno
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import duckdb

from capsettle.extracts.notes import Unreadable
from capsettle.extracts.workspace import Workspace
from capsettle.warehouse import stamp_of


@contextmanager
def reading(work: Workspace, path: Path) -> Iterator[None]:
    """Turn whatever stops the reading of a file into a problem, and refuse a file that changes meanwhile."""
    before = _stamp_if_there(path)
    try:
        yield
    except Unreadable as stop:
        work.notes.refuse(replace(stop.problem, file=work.file))
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise
        fix = "Check that it is there, that you may read it, and that no program has it locked."
        work.refuse("unreadable_file", f"The file cannot be read: {error.strerror}.", fix)
    except duckdb.Error:
        if _stamp_if_there(path) == before:
            raise
    if _stamp_if_there(path) != before:
        fix = "Run again when whatever is writing it has finished."
        work.refuse("file_changed", "The file changed while it was being read.", fix)


def require_ordinary_file(path: Path) -> None:
    """A pipe or a device could keep a reader waiting for ever."""
    if not stat.S_ISREG(path.stat().st_mode):
        raise Unreadable("unreadable_file", "This is not an ordinary file.", "Save the data as a file.")


def _stamp_if_there(path: Path) -> str | None:
    try:
        return stamp_of(path)
    except OSError:
        return None
