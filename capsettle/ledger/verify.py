"""Checks a ledger and its copy in full, each by itself and against the other. It changes neither."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger.access import open_ledger
from capsettle.ledger.chaining import chain_earlier_entries
from capsettle.ledger.checking import (
    NotWhole,
    after_unnamed_versions,
    earlier_ledger_problems,
    ledger_problems,
    lost_problem,
)
from capsettle.ledger.copy import Copy, copy_folder, read_copy
from capsettle.ledger.entries import RECEIPT, RUN, STATEMENT, held_entries, kind_of
from capsettle.ledger.folders import INDEX
from capsettle.ledger.format import (
    FIRST_CHAINED_FORMAT,
    blank_ledger,
    declared_columns,
    format_of,
    refuse_altered_tables,
)
from capsettle.ledger.links import lost_entries
from capsettle.ledger.recovery import recover
from capsettle.problems import Problem, Refusal
from capsettle.sql import literal
from capsettle.warehouse import patiently, storage_faults, writer_lock

_WRITER_WAIT_SECONDS = 5
_REWRITE = "`capsettle restore` writes it again from the warehouse."


@dataclass(frozen=True)
class Verification:
    """Of a ledger that is whole. `last_hash` is None until one of an earlier format has been migrated."""

    runs: int
    statements: int
    receipts: int
    # Those of an earlier format, which were not hashed when they were made.
    migrated: int
    last_entry: str | None
    last_hash: str | None
    # Without one, all this is of the copy alone.
    has_warehouse: bool = True


def verify(warehouse: Path) -> Verification:
    """Raises `NotWhole`, which names each entry that is not."""
    with storage_faults(warehouse):
        problems, verification = _check(warehouse)
        if problems:
            # A writer may have been between its renames.
            with suppress(Refusal, OSError), writer_lock(warehouse.resolve(), _WRITER_WAIT_SECONDS):
                problems, verification = _check(warehouse)
    if problems:
        raise NotWhole(problems)
    return verification


def _check(warehouse: Path) -> tuple[list[Problem], Verification]:
    with blank_ledger() as connection:
        is_alone = not warehouse.exists() and copy_folder(warehouse).is_dir()
        is_chained = is_alone or _take_ledger(connection, warehouse) >= FIRST_CHAINED_FORMAT
        problems = [] if is_chained else earlier_ledger_problems(connection, warehouse)
        if not is_chained:
            chain_earlier_entries(connection)
        problems = problems or ledger_problems(connection, warehouse, with_rows=True)
        unnamed = after_unnamed_versions(connection, lost_entries(connection)) if not problems else {}
        copy, lost, held = (
            read_copy(connection, warehouse),
            lost_entries(connection),
            held_entries(connection),
        )
    whole = {name for name in held if not any(each.message.startswith(f"{name}:") for each in problems)}
    problems += _copy_problems(copy, whole, set(lost), is_alone)
    problems += [
        lost_problem(warehouse, name, cause) for name, cause in lost.items() if kind_of(name) is not RUN
    ]
    problems += [
        Problem(
            "lost_entry",
            f"{name}: {cause}",
            "Put that version's folder back from a backup, and restore.",
            str(warehouse),
        )
        for name, cause in unnamed.items()
    ]
    links, head = copy.history.links, copy.history.head if is_chained else None
    names = copy.ahead if is_alone else held
    kinds = [kind_of(name) for name in names]
    return problems, Verification(
        runs=kinds.count(RUN),
        statements=kinds.count(STATEMENT),
        receipts=kinds.count(RECEIPT),
        migrated=sum(link.is_migrated for link in links.values()) + len(set(names) - links.keys()),
        has_warehouse=not is_alone,
        last_entry=head.entry if head else None,
        last_hash=head.entry_hash if head else None,
    )


def _take_ledger(connection: DuckDBPyConnection, warehouse: Path) -> int:
    """Into tables of today's format, where nothing else in the warehouse has a say. Returns its own format."""
    with open_ledger(warehouse) as live:
        version = format_of(live, warehouse)
        refuse_altered_tables(live, warehouse)
    patiently(
        lambda: connection.execute(f"attach {literal(warehouse.absolute())} as live (type duckdb, read_only)")
    )
    for table, columns in declared_columns(version).items():
        connection.execute(
            f"insert into ledger.{table} by name select {', '.join(columns)} from live.ledger.{table}"
        )
    return version


def _copy_problems(copy: Copy, whole: set[str], lost: set[str], is_alone: bool) -> list[Problem]:
    if not copy.path.is_dir():
        return [Problem("no_ledger_copy", "There is no copy of the ledger here.", _REWRITE, str(copy.path))]
    with blank_ledger() as connection:
        names = {*copy.history.links, *copy.history.gaps, *copy.ahead} - lost
        causes = recover(connection, copy, names)
    from_backup = "Put this folder back from a backup. `capsettle restore --partial` goes on without it."
    problems = [
        Problem(
            "damaged_ledger_copy", cause, _REWRITE if name in whole else from_backup, str(copy.path / name)
        )
        for name, cause in causes.items()
    ]
    if copy.lacks_index:
        fix = _REWRITE if whole else from_backup.replace("folder", "file")
        problems.append(
            Problem("damaged_ledger_copy", "It is changed or missing.", fix, str(copy.path / INDEX))
        )
    if is_alone and (problems or copy.foreign or not names):
        fix = "Use `capsettle restore`."
        message = f"There is no warehouse. Of its copy's {len(names)} entries, {len(names) - len(causes)} are whole."
        problems.append(Problem("no_warehouse", message, fix, str(copy.path)))
    elif not is_alone and (ahead := [name for name in copy.ahead if name not in causes]):
        fix = "Use `capsettle restore`."
        message = "It is whole in the copy, and the warehouse lacks it."
        problems += [Problem("ledger_copy_ahead", message, fix, str(copy.path / name)) for name in ahead]
    return problems + copy.foreign
