"""Who may open what capsettle writes: whoever could open what it replaces, or the folder that it is in."""

import os
import shutil
import stat
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_ACCESS_LIST = "system.posix_acl_access"


def copy_access(model: Path, path: Path, *, more: int = 0) -> None:
    """Give `path` the owner, group, mode and access list of `model`, as far as this account and disk allow."""
    if os.name == "nt":
        return  # There a new file takes its folder's access list.
    status = model.stat()
    for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
        with suppress(OSError):
            os.chown(path, owner, group)
    with suppress(OSError, AttributeError):
        os.setxattr(path, _ACCESS_LIST, os.getxattr(model, _ACCESS_LIST))
    with suppress(OSError):
        path.chmod(stat.S_IMODE(status.st_mode) | more)


def make_folder(path: Path) -> None:
    """If it is not there. Whoever may write beside it may write in it, except in a place like /tmp."""
    if path.is_dir():
        return
    path.mkdir()
    if not path.parent.stat().st_mode & stat.S_ISVTX:
        copy_access(path.parent, path, more=stat.S_IRWXU)


@contextmanager
def scratch_in(parent: Path, prefix: str) -> Iterator[Path]:
    """A folder to rename files out of. On Windows, a file from one of `tempfile`'s stays private to its writer."""
    folder = parent / f"{prefix}{uuid.uuid4().hex[:8]}"
    make_folder(folder)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
