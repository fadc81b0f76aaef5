"""Adds entries to the chain: new ones with who made them and why, and those of earlier formats without."""

import getpass
import os
import socket
from collections.abc import Iterable
from dataclasses import replace

from duckdb import DuckDBPyConnection

from capsettle.ledger.entries import RUN, Entry, content_hashes, held_entries
from capsettle.ledger.links import Link, held_history, store_links, stored_links
from capsettle.project import sql_fingerprint
from capsettle.warehouse import has_table, scalar

USER_VARIABLE = "CAPSETTLE_USER"


def chain_new_entries(connection: DuckDBPyConnection, reason: str | None) -> None:
    history = held_history(connection)
    head, run = history.head, run_of_results(connection, history.links.values())
    for entry, content_hash in _unchained(connection):
        head = replace(
            _following(head, entry, content_hash),
            made_by=who(),
            reason=_as_text(reason),
            run_id=entry.run_id or (run.run_id if run else None),
            sql_fingerprint=sql_fingerprint()
            if entry.kind is RUN
            else (run.sql_fingerprint if run else None),
            is_migrated=False,
        ).hashed()
        store_links(connection, [head])


def chain_earlier_entries(connection: DuckDBPyConnection) -> None:
    """Each follows the last statement, so that an older backup, with fewer runs, comes to the same hashes."""
    statements = [link for link in stored_links(connection) if not link.is_run]
    last = max(statements, key=lambda link: link.rank, default=None)
    for entry, content_hash in _unchained(connection):
        link = _following(last, entry, content_hash).hashed()
        store_links(connection, [link])
        last = last if link.is_run else link


def run_of_results(connection: DuckDBPyConnection, links: Iterable[Link]) -> Link | None:
    """The run that settled what the warehouse holds. An earlier release left no word of it."""
    if not has_table(connection, "staging", "last_run"):
        return None
    run_id = scalar(connection, "from staging.last_run")
    return next((link for link in links if link.is_run and link.run_id == run_id), None)


def who() -> str:
    """What the system says, or `CAPSETTLE_USER`. It is a record, and no proof."""
    try:
        account = getpass.getuser()
    except (KeyError, OSError, ImportError):  # A container's user may have no name.
        account = "unknown"
    return _as_text(os.environ.get(USER_VARIABLE)) or _as_text(f"{account}@{socket.gethostname()}") or ""


def _as_text(text: str | None) -> str | None:
    return " ".join((text or "").encode(errors="replace").decode().split()) or None


def _unchained(connection: DuckDBPyConnection) -> list[tuple[Entry, str]]:
    chained = {link.entry for link in stored_links(connection)}
    entries = [entry for name, entry in held_entries(connection).items() if name not in chained]
    hashes = content_hashes(connection, entries)
    return [(entry, hashes[entry.name]) for entry in entries]


def _following(previous: Link | None, entry: Entry, content_hash: str) -> Link:
    return Link(
        entry=entry.name,
        position=(previous.position if previous else 0) + 1,
        statement_count=(previous.statement_count if previous else 0) + (entry.kind is not RUN),
        command=entry.command,
        made_at=entry.made_at,
        made_by=None,
        reason=None,
        run_id=entry.run_id,
        sql_fingerprint=None,
        is_migrated=True,
        content_hash=content_hash,
        previous_entry=previous.entry if previous else None,
        previous_hash=previous.entry_hash if previous else None,
    )
