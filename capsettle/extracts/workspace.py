"""The database, scratch folder and notes that the reading of one file works with."""

import csv
import glob
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection, Error, InvalidInputException

from capsettle.extracts import limits
from capsettle.extracts.notes import Notes, Severity, Unreadable
from capsettle.problems import EXAMPLES_PER_KIND, Problem
from capsettle.sql import literal

# Working tables are in a database of their own, in memory, which every connection sees.
STORE = "capsettle_reading"
WORKING_PREFIX = "_reading_"


def long_line(line: int | None = None) -> Unreadable:
    message = f"A line is longer than the limit of {limits.LINE_BYTES:,} bytes."
    return Unreadable("past_limit", message, "Check that this is a table, with one row a line.", line)


@dataclass(frozen=True)
class Workspace:
    connection: DuckDBPyConnection
    scratch: Path
    notes: Notes
    file: str = ""
    # Sets its working tables apart from those of the files that are read beside it.
    prefix: str = WORKING_PREFIX

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self.connection.execute(query).fetchall()

    def value(self, query: str) -> Any:
        return self.rows(query)[0][0]

    def table(self, name: str, query: str, *parameters: object) -> str:
        """Keep a query's result as a working table, and return that table's name."""
        table = f"{STORE}.main.{self.prefix}{name}"
        self.connection.execute(f"create or replace table {table} as {query}", parameters)
        return table

    def table_of(self, name: str, types: Mapping[str, str], rows: Iterable[Sequence[object]]) -> str:
        """Make a working table of Python rows, in which empty text is null. A file is the fastest way in."""
        spool = self.scratch / f"{self.prefix}rows.csv"
        with spool.open("w", encoding="utf-8", errors="replace", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(types)
            writer.writerows(rows)
        try:
            return self.table(name, f"from {self.csv_scan([spool], types, skip=1)}")
        except InvalidInputException as error:
            if "Maximum line size" in str(error):
                raise long_line() from None
            raise
        finally:
            spool.unlink()

    def csv_scan(
        self,
        paths: Sequence[Path],
        types: Mapping[str, str],
        delimiter: str = ",",
        skip: int = 0,
        packed: bool = False,
        options: str = "parallel = false",
        buffer_lines: int = 8,
    ) -> str:
        """By default one thread reads a file from its start, so that a line break in quotes keeps its meaning."""
        columns = ", ".join(f"{literal(name)}: {literal(sql_type)}" for name, sql_type in types.items())
        files = ", ".join(map(self.path_literal, paths))
        return f"""read_csv([{files}], columns = {{{columns}}}, delim = {literal(delimiter)},
            skip = {skip}, compression = '{"gzip" if packed else "none"}', quote = '"', escape = '"',
            header = false, auto_detect = false, hive_partitioning = false, {options},
            max_line_size = {2 * limits.LINE_BYTES}, buffer_size = {buffer_lines * limits.LINE_BYTES})"""

    def path_literal(self, path: Path) -> str:
        """DuckDB takes a path for a pattern, and cannot be given every name that a file system allows."""
        text = path.absolute().as_posix()
        if "\\" in text or not text.isprintable():
            text = os.fspath(shutil.copyfile(path, self.scratch / f"{self.prefix}renamed"))
        return literal(glob.escape(text))

    def refuse(self, code: str, message: str, fix: str, count: int = 1, **place: Any) -> None:
        self.notes.refuse(Problem(code, message, fix, self.file, **place), count)

    def refuse_rows(self, code: str, message: str, fix: str, query: str, column: str | None = None) -> bool:
        """Refuse each row of a query that gives a line and a value. Says whether there was any."""
        found = self.rows(
            f"select line, value::varchar, count(*) over () from ({query}) as faults(line, value) "
            f"order by all limit {EXAMPLES_PER_KIND}"
        )
        for index, (line, value, total) in enumerate(found):
            self.refuse(code, message, fix, 0 if index else total, line=line, column=column, value=value)
        return bool(found)

    def find(self, severity: Severity, code: str, message: str, fix: str | None = None, **place: Any) -> None:
        self.notes.find(severity, Problem(code, message, fix, self.file, **place))

    def drop_working_tables(self) -> None:
        for (name,) in self.rows(f"select table_name from duckdb_tables() where database_name = '{STORE}'"):
            self.connection.execute(f"drop table {STORE}.main.{name}")


@contextmanager
def workspace(connection: DuckDBPyConnection) -> Iterator[Workspace]:
    """The connection must have no transaction open."""
    connection.execute(f"attach or replace ':memory:' as {STORE}")
    with tempfile.TemporaryDirectory(prefix="capsettle-", ignore_cleanup_errors=True) as scratch:
        try:
            yield Workspace(connection, Path(scratch), Notes())
        finally:
            with suppress(Error):
                connection.execute(f"detach {STORE}")
