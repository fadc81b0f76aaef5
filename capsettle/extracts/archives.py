"""Zip archives, which stand for their members."""

import errno
import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import IO, TYPE_CHECKING

from capsettle.extracts import limits
from capsettle.extracts.grids import damaged, empty_file
from capsettle.extracts.notes import Unreadable, shown
from capsettle.problems import Refusal

if TYPE_CHECKING:
    from capsettle.extracts.folder import InputFile

_UNPACK = "Unpack it, and put the files that are needed in its place."


def members(path: Path) -> dict[str, str]:
    """Each member's name as it is stored, by the one that users are shown."""
    with opened(path, "zip archive") as archive:
        parts = [part for part in archive.infolist() if not part.filename.endswith(("/", "\\"))]
    # No member is unpacked past the size that it declares.
    most = max(limits.ARCHIVE_RATIO * path.stat().st_size, limits.ARCHIVE_RATIO_FROM_BYTES)
    size = sum(part.file_size for part in parts)
    if len(parts) > limits.ARCHIVE_MEMBERS or size > min(most, limits.ARCHIVE_BYTES):
        message = (
            f"The archive unpacks past the limit of {limits.ARCHIVE_MEMBERS:,} files, "
            f"{limits.ARCHIVE_RATIO} times its size, or {limits.ARCHIVE_BYTES // 2**30} GiB."
        )
        raise Unreadable("past_limit", message, _UNPACK)
    names: dict[str, str] = {}
    for part in parts:
        name = "/".join(step for step in re.split(r"[/\\]", part.filename) if step.strip(".")) or "_"
        if name in names:
            raise Unreadable("unreadable_file", f"The archive holds {shown(name)} twice.", _UNPACK)
        names[name] = part.filename
    if not names:
        raise empty_file()
    return names


def members_of(path: Path, scratch: Path) -> dict[str, Path]:
    """Unpack each member into `scratch`, under a name that is not the archive's to choose."""
    try:
        names = members(path)
        copies = {name: scratch / f"{place}{_ending(name)}" for place, name in enumerate(names)}
        with opened(path, "zip archive") as archive:
            for name, stored in names.items():
                with copies[name].open("wb") as copy:
                    shutil.copyfileobj(open_member(archive, stored), copy)
    except Unreadable as stop:
        raise Refusal(replace(stop.problem, file=path.name)) from None
    return copies


def _ending(member: str) -> str:
    return "".join(re.findall(r"\.\w{1,7}(?:\.gz)?$", member, re.A | re.I))


@contextmanager
def unpacked(file: "InputFile", scratch: Path | None = None) -> Iterator[Path]:
    """The file itself, or a passing copy of the member."""
    if file.member is None:
        yield file.path
        return
    # A reader that stops at a fault may still have the copy open, and Windows then cannot remove it.
    with tempfile.TemporaryDirectory(prefix="capsettle-", dir=scratch, ignore_cleanup_errors=True) as folder:
        path = Path(folder, f"member{_ending(file.member)}")
        with opened(file.path, "zip archive") as archive, path.open("wb") as copy:
            shutil.copyfileobj(open_member(archive, file.member), copy)
        yield path


@contextmanager
def paths_of(files: Iterable["InputFile"]) -> Iterator[dict[str, Path]]:
    """As `unpacked`, by name, for those who read files outside a load."""
    with ExitStack() as stack:
        paths = {}
        for file in files:
            try:
                paths[file.name] = stack.enter_context(unpacked(file))
            except Unreadable as stop:
                raise Refusal(replace(stop.problem, file=file.name)) from None
        yield paths


@contextmanager
def opened(path: Path, what: str) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(path) as archive:
            yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, NotImplementedError):
        raise damaged(what) from None
    except OSError as error:
        raise damaged(what) if error.errno == errno.EINVAL else error from None  # a seek to before the start


def open_member(archive: zipfile.ZipFile, name: str) -> IO[bytes]:
    part = archive.getinfo(name)
    if part.flag_bits & 1:
        raise Unreadable("unreadable_file", "It has a password.", "Save or unpack it without one.")
    # Python unpacks the other methods without a bound.
    if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Unreadable(
            "unreadable_file", "It is packed by an unusual method.", "Unpack it, or save it anew."
        )
    return archive.open(part)
