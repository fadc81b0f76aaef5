"""Brings a ledger back from its copy."""

import glob
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.ledger.access import amend_ledger
from capsettle.ledger.copy import EntryKind, copy_folder, entries_ahead
from capsettle.ledger.format import LATER_TABLES, refuse_later_format
from capsettle.problems import Problem, Refusal
from capsettle.warehouse import scalar


def restore(warehouse: Path) -> list[str]:
    """Add what the copy holds and the ledger lacks, and return those entries' names. Nothing is replaced."""
    folder = copy_folder(warehouse)
    if not folder.is_dir():
        fix = "Put the copy back under this name, or name its warehouse with --warehouse."
        raise Refusal(Problem("no_ledger_copy", "There is no copy of the ledger here.", fix, str(folder)))
    with amend_ledger(warehouse, may_create=True) as (connection, draft):
        ahead = list(entries_ahead(connection, warehouse))
        for kind, path in ahead:
            _insert(connection, kind, path)
        _refuse_broken_history(connection, folder)
        if not ahead:
            draft.discard()
    return [path.name for _, path in ahead]


def _insert(connection: DuckDBPyConnection, kind: EntryKind, entry: Path) -> None:
    def file(table: str) -> str:
        return glob.escape(str(entry / f"{table}.parquet"))

    read = "read_parquet(?, hive_partitioning = false)"
    try:
        version = scalar(connection, f"select max(version) from {read}", [file("format")])
        refuse_later_format(version, entry)
        for table in (table for table in kind.tables if LATER_TABLES.get(table, 1) <= version):
            connection.execute(f"insert into ledger.{table} by name from {read}", [file(table)])
    except (duckdb.IOException, duckdb.InvalidInputException, duckdb.BinderException) as error:
        fix = "Put this folder back from a backup."
        raise Refusal(
            Problem("damaged_ledger_copy", f"It cannot be read: {error}", fix, str(entry))
        ) from error


def _refuse_broken_history(connection: DuckDBPyConnection, folder: Path) -> None:
    broken = connection.execute(
        """
        select billing_period, string_agg(version::varchar, ', ' order by version)
        from ledger.statements
        group by billing_period
        having count(*) <> count(distinct version) or count(*) <> max(version)
        """
    ).fetchall()
    if broken:
        fix = "An entry is missing, or two warehouses issued into one copy. Leave only one history in the folder."
        raise Refusal(
            Problem("broken_history", f"{period} would have the versions {versions}.", fix, str(folder))
            for period, versions in broken
        )
