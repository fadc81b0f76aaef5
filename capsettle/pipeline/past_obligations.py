"""Copies `obligations` and `transfers`, which cap a dispatchable load's past bids.

They are settlement's extracts, and may be stale or half written when the auction runs. So a fault in them
refuses nothing: both copies stay empty, and a model warns of it where a load needs them.
"""

from dataclasses import replace
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.extracts import Extract, declared_extracts, read_table
from capsettle.extracts.cells import table_shape
from capsettle.extracts.folder import InputFile, input_files
from capsettle.extracts.notes import Notes
from capsettle.problems import Problem, Refusal


def load_past_obligations(connection: DuckDBPyConnection, folder: Path) -> None:
    extracts = [declared_extracts()["raw"][name] for name in ("obligations", "transfers")]
    connection.execute(
        "create or replace table raw_auction.obligation_problems (message varchar, fix varchar, "
        "source_file varchar, source_line integer, column_name varchar, value varchar)"
    )
    _empty(connection, extracts)
    files = input_files(folder, "raw", Notes())
    for extract in extracts:
        if problem := _copy(connection, extract, [file for file in files if extract.name in file.feeds]):
            _empty(connection, extracts)
            connection.execute(
                "insert into raw_auction.obligation_problems values (?, ?, ?, ?, ?, ?)",
                [problem.message, problem.fix, problem.file, problem.line, problem.column, problem.value],
            )
            return


def _empty(connection: DuckDBPyConnection, extracts: list[Extract]) -> None:
    for extract in extracts:
        shape = table_shape(extract.columns)
        connection.execute(f"create or replace table raw_auction.{extract.name} as {shape}")


def _copy(connection: DuckDBPyConnection, extract: Extract, files: list[InputFile]) -> Problem | None:
    """Returns the first fault. A row that only repeats another file's is passed over, as `run` does."""
    table = f"raw_auction.{extract.name}"
    for file in files:
        try:
            read_table(connection, file.path, extract, "past")
        except Refusal as refusal:
            return replace(refusal.problems[0], file=file.name)
        is_same = " and ".join(f"new.{c.name} is not distinct from old.{c.name}" for c in extract.columns)
        key = ", ".join(extract.key)
        conflict = connection.execute(
            f"select new.source_line, new.{extract.key[-1]}, old.source_file, old.source_line "
            f"from temp.past as new join {table} as old using ({key}) where not ({is_same}) order by all"
        ).fetchone()
        if conflict:
            line, value, other_file, other_line = conflict
            message = f"Line {other_line} of {other_file} has the same {key} with other values."
            fix = "Keep one of the rows."
            return Problem("conflicting_rows", message, fix, file.name, line, extract.key[-1], value)
        connection.execute(
            f"insert into {table} select * replace (? as source_file) "
            f"from temp.past anti join {table} using ({key})",
            [file.name],
        )
    return None
