"""Build in private, publish by rename: the one way in which a warehouse changes."""

import glob
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from capsettle.problems import Problem, Refusal
from capsettle.warehouse.connection import REBUILT_SCHEMAS, connect
from capsettle.warehouse.faults import patiently, storage_faults
from capsettle.warehouse.lock import writer_lock

# profiles.yml has this name, relative to the folder in which dbt starts.
DRAFT_NAME = "development.duckdb"
# What dbt calls the draft in its SQL.
DRAFT_DATABASE = Path(DRAFT_NAME).stem


@dataclass
class Draft:
    """A private copy of the warehouse, alone in a scratch folder."""

    path: Path
    is_wanted: bool = True
    # Files or folders in the scratch folder, by the place that each takes once the draft is published.
    companions: dict[Path, Path] = field(default_factory=dict)

    def place_companions(self) -> None:
        for target, written in self.companions.items():
            target.parent.mkdir(exist_ok=True)
            replace_durably(written, target)
        self.companions.clear()

    def discard(self) -> None:
        """End the revision without publishing."""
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
            for left_by_a_crash in live.parent.glob(f"{glob.escape(_draft_prefix(live))}*"):
                shutil.rmtree(left_by_a_crash, ignore_errors=True)
            yield live


@contextmanager
def draft_of(live: Path) -> Iterator[Draft]:
    """As `revise`, for the file's sole writer."""
    with tempfile.TemporaryDirectory(
        prefix=_draft_prefix(live), dir=live.parent, ignore_cleanup_errors=True
    ) as folder:
        draft = Draft(Path(folder, DRAFT_NAME))
        with ExitStack() as hold:
            if live.exists() and live.stat().st_size:
                _hold_and_copy(live, draft.path, hold)
            yield draft
            if not draft.is_wanted:
                return
            _fold_in_log(draft.path)
            if live.exists():
                shutil.copymode(live, draft.path)
            else:
                # A log without its database would be replayed into the new one.
                log_of(live).unlink(missing_ok=True)
            if os.name == "nt":
                hold.close()  # Windows cannot replace a file that is open.
            replace_durably(draft.path, live)
            draft.place_companions()


def replace_durably(written: Path, target: Path) -> None:
    """Rename `written` to `target`, so that a power cut leaves the old file or the whole new one."""
    for path in written.iterdir() if written.is_dir() else [written]:
        with path.open("rb+") as file:
            os.fsync(file.fileno())
    patiently(lambda: written.replace(target))
    if os.name != "nt":
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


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


def _hold_and_copy(live: Path, draft: Path, hold: ExitStack) -> None:
    """Holding the file read-only keeps out a client's write, which the rename would lose."""
    _fold_in_log(live)
    hold.enter_context(patiently(lambda: connect(live, read_only=True)))
    # Closing any handle on a file drops this process's locks on it, so this one stays open too.
    original = hold.enter_context(live.open("rb"))
    with draft.open("wb") as copy:
        # The kernel copies faster, and on some file systems without writing the data again.
        with suppress(OSError, AttributeError):
            while os.copy_file_range(original.fileno(), copy.fileno(), 1 << 30):
                pass
        shutil.copyfileobj(original, copy, 1 << 22)


def log_of(database: Path) -> Path:
    return database.with_name(f"{database.name}.wal")


def _fold_in_log(database: Path) -> None:
    if log_of(database).exists():
        with patiently(lambda: connect(database)) as connection:
            connection.execute("checkpoint warehouse")
