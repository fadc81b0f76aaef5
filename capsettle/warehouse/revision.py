"""Build in private, publish by rename: the one way in which a warehouse changes."""

import glob
import os
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from capsettle.problems import Problem, Refusal, tell
from capsettle.warehouse.connection import REBUILT_SCHEMAS, checkpoint, connect, log_of
from capsettle.warehouse.faults import patiently, storage_faults
from capsettle.warehouse.lock import writer_lock
from capsettle.warehouse.obstacles import has_obstacles, obstacles_set_aside
from capsettle.warehouse.replacing import finish_replacing, flush, replace_durably, replace_warehouse
from capsettle.warehouse.sharing import copy_access, make_folder, scratch_in
from capsettle.warehouse.stamps import stamp_of

# profiles.yml has this name, relative to the folder in which dbt starts.
DRAFT_NAME = "development.duckdb"
# What dbt calls the draft in its SQL.
DRAFT_DATABASE = Path(DRAFT_NAME).stem


@dataclass
class Draft:
    """A private copy of the warehouse, alone in a scratch folder."""

    path: Path
    is_wanted: bool = True
    # Files or folders, by the place that each takes when the revision ends well, and what to say then.
    companions: dict[Path, Path] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    # Its results have been checked for a client's edits. If not, it is only as trusted as the file that it replaces.
    is_checked: bool = False
    _scratches: dict[Path, Path] = field(default_factory=dict)
    _cleanup: ExitStack = field(default_factory=ExitStack)

    def scratch_in(self, folder: Path) -> Path:
        """Where to write the companions that belong in `folder`, which may be on another disk."""
        if not folder.is_dir():
            make_folder(folder)
            self._cleanup.callback(_remove_if_empty, folder)
        if folder not in self._scratches:
            _clear_drafts(folder, ".draft-")
            self._scratches[folder] = self._cleanup.enter_context(scratch_in(folder, ".draft-"))
        return self._scratches[folder]

    def place_companions(self) -> None:
        for target, written in self.companions.items():
            make_folder(target.parent)
            replace_durably(written, target)
        self.companions.clear()

    def discard(self) -> None:
        """End the revision without publishing the file."""
        self.is_wanted = False


@contextmanager
def revise(warehouse: Path, *, wait_seconds: float = 0) -> Iterator[Draft]:
    """Yield a draft, which replaces `warehouse` if the block ends well. Close its connections first."""
    with sole_writer(warehouse, wait_seconds) as live, draft_of(live) as draft:
        yield draft


@contextmanager
def sole_writer(warehouse: Path, wait_seconds: float = 0) -> Iterator[Path]:
    """Take the lock and clear what a crash has left. Yields the file's real path."""
    live = warehouse.resolve()
    _refuse_unusable_name(live)
    with storage_faults(warehouse):
        live.parent.mkdir(parents=True, exist_ok=True)
        with writer_lock(live, wait_seconds):
            finish_replacing(live)
            _clear_drafts(live.parent, _draft_prefix(live))
            yield live


@contextmanager
def draft_of(live: Path) -> Iterator[Draft]:
    """As `revise`, for the file's sole writer."""
    with scratch_in(live.parent, _draft_prefix(live)) as folder, ExitStack() as hold:
        draft = Draft(folder / DRAFT_NAME)
        with draft._cleanup:
            with ExitStack() as aside:
                if live.exists() and live.stat().st_size and _hold_and_copy(live, draft.path, hold):
                    aside.enter_context(obstacles_set_aside(draft.path))
                yield draft
            for written in draft.companions.values():
                flush(written)
            if draft.is_wanted:
                _publish(draft, live, hold)
            _place_companions(draft)


def is_as_published(warehouse: Path) -> bool:
    """Whether it is the very file that capsettle last published, and no client has written since it was checked."""
    live = warehouse.resolve()
    with suppress(OSError):
        return _stamp_note(live).read_bytes() == stamp_of(live).encode()
    return False


def _publish(draft: Draft, live: Path, hold: ExitStack) -> None:
    _fold_in_log(draft.path)
    is_trusted = draft.is_checked or is_as_published(live)
    if live.exists():
        copy_access(live, draft.path)
    else:
        # A log without its database would be replayed into the new one.
        log_of(live).unlink(missing_ok=True)
    replace_warehouse(draft.path, live, hold)
    with suppress(OSError):
        _stamp_note(live).unlink(missing_ok=True)  # It may be another account's.
        if is_trusted:
            _stamp_note(live).write_bytes(stamp_of(live).encode())


def _place_companions(draft: Draft) -> None:
    """It is too late to refuse."""
    try:
        draft.place_companions()
    except OSError as error:
        tell(f"The warehouse is whole, but its ledger's copy is behind: {error}. The next write tries again.")
    else:
        for notice in draft.notices:
            tell(notice)


def _stamp_note(live: Path) -> Path:
    return live.with_name(f".{live.name}.published")


def _clear_drafts(folder: Path, prefix: str) -> None:
    for left_by_a_crash in folder.glob(f"{glob.escape(prefix)}*"):
        shutil.rmtree(left_by_a_crash, ignore_errors=True)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _refuse_unusable_name(live: Path) -> None:
    name = live.name.split(".")[0].lower()
    if live.is_dir():
        message = "It is a folder."
    elif name in {"raw", "ledger", *REBUILT_SCHEMAS}:
        message = f"DuckDB would confuse a file of this name with the schema {name} inside it."
    else:
        return
    raise Refusal(Problem("warehouse_name", message, "Name a file such as warehouse.duckdb.", str(live)))


def _draft_prefix(live: Path) -> str:
    return f".{live.name}.draft-"


def _hold_and_copy(live: Path, draft: Path, hold: ExitStack) -> bool:
    """Holding the file keeps out a client's write, which the rename would lose. Returns if it has obstacles."""
    _fold_in_log(live)
    connection = hold.enter_context(patiently(lambda: connect(live, read_only=True)))
    # Closing any handle on a file drops this process's locks on it, so this one stays open too.
    original = hold.enter_context(live.open("rb"))
    with draft.open("wb") as copy:
        copy_access(live, draft)
        # The kernel copies faster, and on some file systems without writing the data again.
        with suppress(OSError, AttributeError):
            while os.copy_file_range(original.fileno(), copy.fileno(), 1 << 30):
                pass
        shutil.copyfileobj(original, copy, 1 << 22)
        # Linux then starts to write it out, which the flush at the end would otherwise wait for.
        with suppress(OSError, AttributeError):
            os.posix_fadvise(copy.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)
    return has_obstacles(connection)


def _fold_in_log(database: Path) -> None:
    if log_of(database).exists():
        with patiently(lambda: connect(database)) as connection:
            checkpoint(connection)
