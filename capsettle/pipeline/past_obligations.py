"""Copies `obligations` and `transfers`, which cap a dispatchable load's past bids.

They are settlement's extracts, and may be stale or half written when the auction runs. So a fault in them
refuses nothing: both copies stay empty, and a model warns of it where a load needs them.
"""

from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.extracts import Notes, declared_extracts, input_files, paths_of, read_files, table_shape
from capsettle.problems import Refusal


def load_past_obligations(connection: DuckDBPyConnection, folder: Path) -> None:
    extracts = {name: declared_extracts()["raw"][name] for name in ("obligations", "transfers")}
    connection.execute(
        "create or replace table raw_auction.obligation_problems (message varchar, fix varchar, "
        "source_file varchar, source_line integer, column_name varchar, value varchar)"
    )
    for name, extract in extracts.items():
        connection.execute(f"create or replace table raw_auction.{name} as {table_shape(extract.columns)}")
    files = input_files(folder, "raw", Notes())
    try:
        for name, extract in extracts.items():
            with paths_of(file for file in files if name in file.feeds) as paths:
                read_files(connection, paths, extract, f"past_{name}")
    except Refusal as refusal:
        problem = refusal.problems[0]
        connection.execute(
            "insert into raw_auction.obligation_problems values (?, ?, ?, ?, ?, ?)",
            [problem.message, problem.fix, problem.file, problem.line, problem.column, problem.value],
        )
    else:
        for name in extracts:
            connection.execute(f"insert into raw_auction.{name} from temp.main.past_{name}")
