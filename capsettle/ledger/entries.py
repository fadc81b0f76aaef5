"""An entry's rows in the ledger's tables, and the hash of their contents."""

import hashlib
import json
import re
from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.ledger.format import declared_columns

Key = tuple[Any, ...]


@dataclass(frozen=True)
class EntryKind:
    """The first table has a row for each entry, and `key` finds the entry's rows in all of them."""

    prefix: str
    tables: tuple[str, ...]
    key: tuple[str, ...]
    label: str
    # Of that row: when it was made, by which command, and from which run.
    facts: str = "null, null, null"

    @property
    def condition(self) -> str:
        return " and ".join(f"{column} = ?" for column in self.key)


STEPS = "trace_steps"

RUN = EntryKind(
    "run-",
    ("runs",),
    ("run_id",),
    "strftime(finished_at, '%Y%m%dT%H%M%S-') || run_id",
    "finished_at, command, run_id",
)
STATEMENT = EntryKind(
    "statement-",
    (
        "statements",
        "statement_lines",
        "statement_parameters",
        "statement_files",
        "statement_warnings",
        "statement_payouts",
        "statement_rule_sets",
        "statement_accounts",
        "statement_inputs",
        "statement_closings",
        "statement_balances",
        "statement_site_lines",
        "statement_events",
        "statement_adjustments",
        STEPS,
    ),
    ("billing_period", "version"),
    "billing_period || '-v' || version || strftime(issued_at, '-%Y%m%dT%H%M%S%f')",
    "issued_at, 'issue', run_id",
)
RECEIPT = EntryKind(
    "received-",
    ("receipts", "received_files", "received_lines"),
    ("receipt_id",),
    "strftime(received_at, '%Y%m%dT%H%M%S-') || receipt_id",
    "received_at, 'reconcile', null",
)
ENTRY_KINDS = (RUN, STATEMENT, RECEIPT)


@dataclass(frozen=True)
class Entry:
    name: str
    kind: EntryKind
    key: Key
    made_at: datetime = datetime.min
    command: str = ""
    run_id: str | None = None


def kind_of(name: str) -> EntryKind | None:
    return next((kind for kind in ENTRY_KINDS if name.startswith(kind.prefix)), None)


def version_in(name: str) -> tuple[str, int] | None:
    """The billing period and version, if it is an issued statement's name."""
    found = re.match(rf"{STATEMENT.prefix}([0-9]{{4}}-[0-9]{{2}})-v([0-9]{{1,9}})-", name)
    return (found[1], int(found[2])) if found else None


def entries_in(
    connection: DuckDBPyConnection, kind: EntryKind, relation: str, *parameters: str
) -> list[Entry]:
    query = f"select {kind.label}, {kind.facts}, {', '.join(kind.key)} from {relation}"
    return [
        Entry(kind.prefix + label, kind, tuple(key), made_at, command, run_id)
        for label, made_at, command, run_id, *key in connection.execute(query, parameters).fetchall()
        if label
    ]


def held_entries(connection: DuckDBPyConnection) -> dict[str, Entry]:
    """By name, oldest first."""
    found = [
        each for kind in ENTRY_KINDS for each in entries_in(connection, kind, f"ledger.{kind.tables[0]}")
    ]
    return {each.name: each for each in sorted(found, key=lambda each: (each.made_at, each.name))}


def stray_entries(connection: DuckDBPyConnection) -> dict[str, Entry]:
    """Rows whose entry has no row in its first table. A step may outlive the statement that first needed it."""
    strays = {}
    for kind in ENTRY_KINDS:
        columns = ", ".join(kind.key)
        for table in set(kind.tables[1:]) - {STEPS}:
            query = (
                f"select {columns} from ledger.{table} except select {columns} from ledger.{kind.tables[0]}"
            )
            for key in connection.execute(query).fetchall():
                name = kind.prefix + re.sub(r"[^\w-]", "_", "-v".join(map(str, key)))[:60]
                strays[name] = Entry(name, kind, key)
    return strays


def remove_rows(connection: DuckDBPyConnection, entry: Entry) -> None:
    """All but its steps, which prove themselves and which other statements may share."""
    for table in set(entry.kind.tables) - {STEPS}:
        connection.execute(f"delete from ledger.{table} where {entry.kind.condition}", entry.key)


def content_hashes(connection: DuckDBPyConnection, entries: list[Entry]) -> dict[str, str]:
    """By name. Neither the order of rows nor a column or table that a later format adds changes one."""
    hashes = {}
    for kind in ENTRY_KINDS:
        if wanted := [each for each in entries if each.kind is kind]:
            only = wanted[0].key if len(wanted) == 1 else ()
            tables = {table: _table_hashes(connection, kind, table, only) for table in kind.tables}
            for each in wanted:
                own = {table: found[each.key] for table, found in tables.items() if each.key in found}
                hashes[each.name] = hash_of(own)
    return hashes


def hash_of(fields: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(fields, sort_keys=True).encode()).hexdigest()


def _table_hashes(connection: DuckDBPyConnection, kind: EntryKind, table: str, only: Key) -> dict[Key, str]:
    # A step's id is already a hash of it.
    columns = ["step_id"] if table == STEPS else sorted(declared_columns()[table])
    cells = ", ".join(f"'{name}:' || strlen({name}::varchar) || ':' || {name}::varchar" for name in columns)
    # In 256 parts, so that no one text grows with the statement.
    key, rows = ", ".join(kind.key), kind.condition if only else "true"
    parts = connection.execute(
        f"""
        select {key}, sha256(list_aggregate(list_sort(list(row_hash)), 'string_agg', ''))
        from (select {key}, sha256(concat({cells})) as row_hash from ledger.{table} where {rows})
        group by {key}, row_hash[:2]
        order by {key}, row_hash[:2]
        """,
        only,
    ).fetchall()
    digests: dict[Key, Any] = defaultdict(hashlib.sha256)
    for *of_entry, part in parts:
        digests[tuple(of_entry)].update(part.encode())
    return {of_entry: digest.hexdigest() for of_entry, digest in digests.items()}
