"""The files of the ledger's copy: a folder of Parquet for each entry, and an index of them all."""

import glob
import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.ledger.damage import IS_SOUND_STEP
from capsettle.ledger.entries import STATEMENT, STEPS, Entry, entries_in, hash_of, kind_of, remove_rows
from capsettle.ledger.format import (
    FIRST_CHAINED_FORMAT,
    FORMAT_VERSION,
    LATER_TABLES,
    declared_columns,
    refuse_later_format,
)
from capsettle.ledger.links import Link
from capsettle.sql import literal
from capsettle.warehouse import make_folder, scalar, storage_problem

INDEX = "chain.json"
MANIFEST = "entry.json"
# The steps that an earlier statement holds too, so that a folder explains its lines without any other.
_SHARED_STEPS = "shared_steps"
_READ = "read_parquet(?, hive_partitioning = false)"

_STEPS_OF_OTHERS = """
with recursive others as (from ledger.trace_steps where not (billing_period = $1 and version = $2)),

reached as (
    select step_id, input_ids from others where step_id in (
        select step_id from ledger.statement_lines where billing_period = $1 and version = $2
        union all select step_id from ledger.statement_payouts where billing_period = $1 and version = $2
        union all select unnest(input_ids) from ledger.trace_steps where billing_period = $1 and version = $2
    )
    union
    select step_id, input_ids from others where step_id in (select unnest(input_ids) from reached)
)

from others semi join reached using (step_id)
"""


class Unreadable(Exception):
    """A folder does not hold what it should. The text says how."""


@dataclass(frozen=True)
class Folder:
    """It has no `link` if an earlier format wrote it, or if its manifest is damaged."""

    path: Path
    link: Link | None
    checksums: dict[str, str]

    def changed_file(self) -> str | None:
        """The first file that is absent or has other bytes than were written."""
        if self.link is None:
            return MANIFEST if (self.path / MANIFEST).exists() else None
        return next(
            (name for name, known in self.checksums.items() if _checksum(self.path / name) != known), None
        )


def read_folder(path: Path) -> Folder:
    found = _read_sealed(path / MANIFEST)
    return Folder(path, Link.from_json(found["link"]), found["files"]) if found else Folder(path, None, {})


def read_index(path: Path) -> list[Link] | None:
    found = _read_sealed(path)
    return [Link.from_json(each) for each in found["links"]] if found else None


def write_index(path: Path, links: Iterable[Link]) -> None:
    path.write_bytes(_sealed({"format": FORMAT_VERSION, "links": [link.as_json() for link in links]}))


def write_folder(connection: DuckDBPyConnection, entry: Entry, link: Link | None, path: Path) -> None:
    def write(name: str, table: str, rows: str, *key: object) -> None:
        columns = ", ".join(declared_columns()[table])
        target = literal(path / f"{name}.parquet")
        options = "compression zstd, compression_level 1"  # Hashes shrink no further at a higher level.
        connection.execute(f"copy (select {columns} from ({rows})) to {target} ({options})", key)

    make_folder(path)
    write("format", "format", "from ledger.format")
    for table in entry.kind.tables:
        write(table, table, f"from ledger.{table} where {entry.kind.condition}", *entry.key)
    if link and entry.kind is STATEMENT:
        write(_SHARED_STEPS, STEPS, _STEPS_OF_OTHERS, *entry.key)
    if link:
        files = {file.name: _checksum(file) for file in sorted(path.iterdir())}
        manifest = {"format": FORMAT_VERSION, "link": link.as_json(), "files": files}
        (path / MANIFEST).write_bytes(_sealed(manifest))


def load_folder(connection: DuckDBPyConnection, folder: Folder) -> Entry:
    """Add its rows to the ledger's tables, or raise `Unreadable` and add at most some steps."""
    if file := folder.changed_file():
        raise Unreadable(f"Its {file} is {'changed' if (folder.path / file).exists() else 'missing'}.")
    entry = None
    try:
        version = scalar(connection, f"select max(version) from {_READ}", [_file(folder, "format")])
        if not folder.link and version not in range(1, FIRST_CHAINED_FORMAT):
            raise Unreadable(f"Its {MANIFEST} is missing.")
        entry = _vacant_entry(connection, folder)
        # Steps first: a later statement of an earlier format may need them, even if this one is damaged.
        for table in sorted(entry.kind.tables, key=lambda table: table != STEPS):
            if LATER_TABLES.get(table, 1) <= version:
                _load_table(connection, folder, entry, table)
    except (duckdb.Error, Unreadable, UnicodeDecodeError) as error:
        problem = storage_problem(str(error), folder.path)
        if isinstance(error, duckdb.InterruptException | duckdb.FatalException) or (
            problem and problem.code in ("disk_full", "not_writable")
        ):
            raise
        if entry:
            remove_rows(connection, entry)
        text = str(error).partition("\n")[0]
        raise Unreadable(text if isinstance(error, Unreadable) else f"It cannot be read: {text}") from None
    return entry


def _vacant_entry(connection: DuckDBPyConnection, folder: Folder) -> Entry:
    kind = kind_of(folder.path.name)
    found = entries_in(connection, kind, _READ, _file(folder, kind.tables[0])) if kind else []
    if [each.name for each in found] != [folder.path.name]:
        raise Unreadable("It holds another entry than its name says.")
    [entry] = found
    table = f"ledger.{entry.kind.tables[0]}"
    if taken := scalar(
        connection, f"select {entry.kind.label} from {table} where {entry.kind.condition}", entry.key
    ):
        raise Unreadable(
            f"It takes the place of {entry.kind.prefix}{taken}: two warehouses wrote to one copy."
        )
    return entry


def _load_table(connection: DuckDBPyConnection, folder: Folder, entry: Entry, table: str) -> None:
    file, is_own = _file(folder, table), entry.kind.condition
    if scalar(connection, f"select count(*) from {_READ} where ({is_own}) is not true", [file, *entry.key]):
        raise Unreadable(f"Its {table}.parquet has rows of another entry.")
    if table != STEPS:
        connection.execute(f"insert into ledger.{table} by name from {_READ}", [file])
        return
    sound = f"insert into ledger.{STEPS} by name from (from {_READ} where {IS_SOUND_STEP})"
    connection.execute(f"delete from ledger.{STEPS} where {is_own}", entry.key)
    connection.execute(sound, [file])
    if folder.link:
        connection.execute(
            f"{sound} anti join ledger.{STEPS} using (step_id)", [_file(folder, _SHARED_STEPS)]
        )


def _file(folder: Folder, table: str) -> str:
    return glob.escape(str(folder.path / f"{table}.parquet"))


def _checksum(path: Path) -> str | None:
    with suppress(FileNotFoundError, IsADirectoryError), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
    return None


def _sealed(content: dict[str, Any]) -> bytes:
    return json.dumps({**content, "sha256": hash_of(content)}, indent=1).encode() + b"\n"


def _read_sealed(path: Path) -> dict[str, Any] | None:
    """None if it is absent, or if any byte but a line's end has changed."""
    try:
        stored = path.read_bytes().replace(b"\r\n", b"\n")
        content = {name: value for name, value in json.loads(stored).items() if name != "sha256"}
    except (FileNotFoundError, IsADirectoryError, ValueError, AttributeError, RecursionError):
        return None
    if _sealed(content) != stored:
        return None
    refuse_later_format(content["format"], path)
    return content
