"""A refusal as tables, so that scenarios can expect problems as they expect results."""

import csv

import duckdb
import pytest

from capsettle.pipeline import settle
from capsettle.problems import Refusal
from tests.support.extracts import write_extracts
from tests.support.scenarios import is_name


def refusal_of(folder, rows_by_extract):
    with pytest.raises(Refusal) as raised:
        settle(write_extracts(folder / "extracts", rows_by_extract), folder / "warehouse.duckdb")
    return raised.value


def as_tables(refusal, extracts_folder):
    """A connection that holds `problems` and `problem_counts`."""
    connection = duckdb.connect()
    connection.sql(
        "create table problems (code text, file text, row_id text, value text, message text, fix text)"
    )
    connection.executemany(
        "insert into problems values (?, ?, ?, ?, ?, ?)",
        [
            (p.code, p.file, _first_name(extracts_folder, p), p.value, p.message, p.fix)
            for p in refusal.problems
        ],
    )
    connection.sql("create table problem_counts (code text, problems integer)")
    connection.executemany("insert into problem_counts values (?, ?)", list(refusal.counts.items()))
    return connection


def _first_name(extracts_folder, problem):
    """The first name in the line that a problem points to."""
    with (extracts_folder / problem.file).open(encoding="utf-8", newline="") as file:
        row = list(csv.DictReader(file))[problem.line - 2]
    return next((value for column, value in row.items() if is_name(column)), None)
