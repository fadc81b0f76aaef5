"""The ledger's copy, beside the warehouse: how it stands to the ledger, and keeping it up to date.

An entry's folder appears whole, by rename. It is written again only if it is damaged or of an earlier format.
"""

import errno
import os
import stat
import uuid
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger.entries import (
    ENTRY_KINDS,
    RUN,
    EntryKind,
    content_hashes,
    held_entries,
    kind_of,
    version_in,
)
from capsettle.ledger.folders import (
    INDEX,
    MANIFEST,
    Folder,
    Unreadable,
    load_folder,
    read_folder,
    read_index,
    write_folder,
    write_index,
)
from capsettle.ledger.format import blank_ledger
from capsettle.ledger.links import History, Link, held_history, lost_entries
from capsettle.problems import Problem
from capsettle.warehouse import START_AFRESH, Draft, copy_access

__all__ = ["ENTRY_KINDS", "Copy", "EntryKind"]

SET_ASIDE = "set-aside"


@dataclass(frozen=True)
class Copy:
    path: Path
    folders: dict[str, Folder]
    # None if it is absent or damaged.
    index: list[Link] | None
    # Of the warehouse and the copy together.
    history: History
    # What the warehouse holds or has given up, by name.
    known: set[str]

    @property
    def ahead(self) -> list[str]:
        """What is of this history, or of an earlier format, and unknown to the warehouse."""
        unchained = {name for name, folder in self.folders.items() if not folder.link}
        return sorted((self.history.links.keys() | unchained) - self.known)

    @property
    def foreign_names(self) -> list[str]:
        links = self.history.links
        return [name for name, folder in self.folders.items() if folder.link not in (None, links.get(name))]

    @property
    def foreign(self) -> list[Problem]:
        return [
            Problem(
                "foreign_entry",
                "It is no part of this ledger's history: another warehouse wrote it, or it was renamed.",
                f"Move it out of the copy. If the copy is right and the warehouse is not: {START_AFRESH}",
                str(self.path / name),
            )
            for name in self.foreign_names
        ]

    @property
    def lacks_index(self) -> bool:
        """Earlier formats had none."""
        has_links = any(folder.link for folder in self.folders.values())
        return self.index is None and (has_links or (self.path / INDEX).exists())


def copy_folder(warehouse: Path) -> Path:
    """Its name does not match `warehouse.duckdb*`, which people delete."""
    live = warehouse.resolve()
    return live.with_name(f"{live.name.removesuffix('.duckdb')}-ledger")


def read_copy(connection: DuckDBPyConnection, warehouse: Path) -> Copy:
    """It reads the links alone. The warehouse's come first, then the index's, then the folders' own."""
    path = copy_folder(warehouse)
    saved = sorted(path.iterdir()) if path.is_dir() else []
    folders = {each.name: read_folder(each) for each in saved if kind_of(each.name) and each.is_dir()}
    index = read_index(path / INDEX) if saved else None
    history = held_history(connection)
    known = history.links.keys() | held_entries(connection).keys() | lost_entries(connection).keys()
    history.add(index or [], may_skip=True)
    history.add((each.link for each in folders.values() if each.link), may_skip=index is None)
    return Copy(path, folders, index, history, known)


def entries_ahead(connection: DuckDBPyConnection, warehouse: Path) -> Iterator[tuple[EntryKind, Path]]:
    """The entries of the copy that the ledger lacks."""
    copy = read_copy(connection, warehouse)
    return ((kind, copy.path / name) for name in copy.ahead if (kind := kind_of(name)))


def copy_ahead_problem(connection: DuckDBPyConnection, warehouse: Path) -> Problem | None:
    """Runs alone do not count: starting afresh before anything is issued loses nothing."""
    copy = read_copy(connection, warehouse)
    if ahead := [name for name in copy.ahead if kind_of(name) is not RUN]:
        return Problem(
            "ledger_copy_ahead",
            f"The ledger's copy holds {len(ahead)} issued or received statement(s) that the warehouse lacks.",
            "Bring them back with `capsettle restore`. To abandon them, move this folder away.",
            str(copy.path),
        )
    return next((each for each in copy.foreign if kind_of(Path(each.file or "").name) is not RUN), None)


def save_copy(connection: DuckDBPyConnection, draft: Draft, warehouse: Path) -> None:
    """Write what the copy lacks or holds damaged, as the draft's companions. The ledger must be whole.

    A crash between the draft's rename and theirs leaves the copy behind, never ahead, and the next command
    that writes catches it up. The index goes first, so that a folder that never arrives is missed.
    """
    copy = read_copy(connection, warehouse)
    if rival := min(_rival_statements(connection, copy), default=None):
        draft.notices.append(
            f"Nothing was written to the ledger's copy, because its {rival} is no part of this warehouse's "
            "history. `capsettle verify` says what to do."
        )
        return
    if copy.path.exists() and not os.access(copy.path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(copy.path))
    links = sorted(copy.history.links.values(), key=lambda link: link.rank)
    wanted = {
        name: entry
        for name, entry in held_entries(connection).items()
        if name in copy.history.links and _is_wanted(copy.folders.get(name), copy.history.links[name])
    }
    scratch = draft.scratch_in(copy.path)
    if not wanted and links == (copy.index or []):
        return
    write_index(scratch / INDEX, links)
    draft.companions[copy.path / INDEX] = scratch / INDEX
    migrated = agreeing(copy, {name: copy.history.links[name].content_hash for name in wanted})
    indexed = {link.entry for link in copy.index or []}
    for name, entry in wanted.items():
        if name in migrated:
            draft.companions[scratch / f"earlier-{name}"] = copy.path / name
        elif name in copy.folders:
            aside = set_aside(draft, copy, copy.path / name)
            draft.notices.append(
                f"The ledger's copy of {name} was damaged, and is written again. The old one is {aside}."
            )
        elif name in indexed:
            draft.notices.append(f"The ledger's copy of {name} was missing, and is written again.")
        write_folder(connection, entry, copy.history.links[name], scratch / name)
        draft.companions[copy.path / name] = scratch / name
    if copy.lacks_index:
        draft.notices.append(f"{copy.path / INDEX} was damaged or missing, and is written again.")
    for file in scratch.rglob("*.*"):
        # The copy holds what the warehouse does, so it has the same readers.
        copy_access(draft.path, file, more=stat.S_IRUSR | stat.S_IWUSR)


def _rival_statements(connection: DuckDBPyConnection, copy: Copy) -> Iterator[str]:
    """Issued or received. The copy may be the true history, which a write would replace with this one."""
    yield from (name for name in copy.foreign_names if kind_of(name) is not RUN)
    # A folder of an earlier format has no link to tell it by.
    versions = set(filter(None, map(version_in, held_entries(connection))))
    yield from (name for name in copy.ahead if version_in(name) in versions)


def set_aside(draft: Draft, copy: Copy, folder: Path) -> Path:
    """Where it will be kept. Nothing reads it there."""
    target = copy.path / SET_ASIDE / f"{folder.name}-{uuid.uuid4().hex[:6]}"
    draft.companions[target] = folder
    return target


def _is_wanted(folder: Folder | None, link: Link) -> bool:
    """A folder that is whole and has another link is evidence, and stays."""
    return folder is None or folder.link is None or (folder.link == link and bool(folder.changed_file()))


def agreeing(copy: Copy, hashes: Mapping[str, str]) -> set[str]:
    """Those of these entries whose folder is of an earlier format, and has contents of this hash."""
    folders = [
        folder
        for name, folder in copy.folders.items()
        if name in hashes and not (folder.path / MANIFEST).exists()
    ]
    if not folders:
        return set()
    with blank_ledger() as connection:
        entries = []
        for folder in folders:
            with suppress(Unreadable):
                entries.append(load_folder(connection, folder))
        return {name for name, found in content_hashes(connection, entries).items() if found == hashes[name]}
