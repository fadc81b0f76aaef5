"""The ledger's Parquet copy, beside the warehouse.

It has a folder for each entry: a run, an issued statement or a reconciliation. A folder appears whole, by
rename, and is never written again, so a fresh warehouse cannot overwrite an old one's statements.
"""

import errno
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.problems import Problem
from capsettle.sql import literal
from capsettle.warehouse import Draft


@dataclass(frozen=True)
class EntryKind:
    """The first table has a row for each entry, and `key` finds the entry's rows in all of them."""

    prefix: str
    tables: tuple[str, ...]
    key: tuple[str, ...]
    label: str


ENTRY_KINDS = (
    EntryKind("run-", ("runs",), ("run_id",), "strftime(finished_at, '%Y%m%dT%H%M%S-') || run_id"),
    EntryKind(
        "statement-",
        (
            "statements",
            "statement_lines",
            "statement_parameters",
            "statement_files",
            "statement_warnings",
            "statement_payouts",
            "statement_rule_sets",
            "trace_steps",
        ),
        ("billing_period", "version"),
        "billing_period || '-v' || version || strftime(issued_at, '-%Y%m%dT%H%M%S%f')",
    ),
    EntryKind(
        "received-",
        ("receipts", "received_files", "received_lines"),
        ("receipt_id",),
        "strftime(received_at, '%Y%m%dT%H%M%S-') || receipt_id",
    ),
)


def copy_folder(warehouse: Path) -> Path:
    """Its name does not match `warehouse.duckdb*`, which people delete."""
    live = warehouse.resolve()
    return live.with_name(f"{live.name.removesuffix('.duckdb')}-ledger")


def save_copy(connection: DuckDBPyConnection, draft: Draft, warehouse: Path) -> None:
    """Write the entries that the copy lacks, as the draft's companions.

    A crash between the draft's rename and theirs leaves the copy behind, never ahead, and the next command
    that writes catches it up.
    """
    folder = copy_folder(warehouse)
    if folder.exists() and not os.access(folder, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(folder))
    for kind in ENTRY_KINDS:
        for name, key in _entries(connection, kind).items():
            if not (folder / name).exists():
                draft.companions[folder / name] = draft.path.with_name(name)
                _write_entry(connection, kind, key, draft.path.with_name(name))


def entries_ahead(connection: DuckDBPyConnection, warehouse: Path) -> Iterator[tuple[EntryKind, Path]]:
    """The entries of the copy that the ledger lacks."""
    folder = copy_folder(warehouse)
    saved = sorted(folder.iterdir()) if folder.is_dir() else []
    for kind in ENTRY_KINDS:
        known = _entries(connection, kind)
        yield from (
            (kind, path) for path in saved if path.name.startswith(kind.prefix) and path.name not in known
        )


def copy_ahead_problem(connection: DuckDBPyConnection, warehouse: Path) -> Problem | None:
    """Runs alone do not count: starting afresh before anything is issued loses nothing."""
    ahead = [path for kind, path in entries_ahead(connection, warehouse) if kind.prefix != "run-"]
    if not ahead:
        return None
    return Problem(
        "ledger_copy_ahead",
        f"The ledger's copy holds {len(ahead)} issued or received statement(s) that the warehouse lacks.",
        "Bring them back with `capsettle restore`. To abandon them, move this folder away.",
        str(copy_folder(warehouse)),
    )


def _entries(connection: DuckDBPyConnection, kind: EntryKind) -> dict[str, tuple[object, ...]]:
    rows = connection.execute(
        f"select {kind.label}, {', '.join(kind.key)} from ledger.{kind.tables[0]}"
    ).fetchall()
    return {kind.prefix + row[0]: row[1:] for row in rows}


def _write_entry(
    connection: DuckDBPyConnection, kind: EntryKind, key: tuple[object, ...], folder: Path
) -> None:
    folder.mkdir()
    condition = " and ".join(f"{column} = ?" for column in kind.key)
    connection.execute(f"copy ledger.format to {literal(folder / 'format.parquet')}")
    for table in kind.tables:
        target = literal(folder / f"{table}.parquet")
        connection.execute(
            f"copy (from ledger.{table} where {condition}) to {target} (compression zstd)", key
        )
