"""Parquet files. A value that is not of its column's type goes through text, as in any other form."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from capsettle.extracts import limits
from capsettle.extracts.grids import Grid, Header, Scan, cell_types, check_width, damaged
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.workspace import Workspace, long_line
from capsettle.sql import identifier


class ParquetGrid(Grid):
    def __init__(self, work: Workspace, path: Path):
        super().__init__(work)
        self._path = work.path_literal(path)
        self._source = f"read_parquet({self._path}, hive_partitioning = false)"
        with _naming_damage():
            self._columns = [row[:2] for row in work.rows(f"describe from {self._source}")]
        check_width(len(self._columns))

    @property
    def types(self) -> tuple[str, ...]:
        return tuple(sql_type for _, sql_type in self._columns)

    def top_rows(self) -> list[Header]:
        return [Header(0, tuple(name for name, _ in self._columns))]

    def scan(self, header: Header) -> Scan:
        stored = {f"c{index}": (f"n{index}", sql_type) for index, (_, sql_type) in enumerate(self._columns)}
        texts = {name: f"nullif({_as_text(*column)}, '')" for name, column in stored.items()}
        given = f"{self._source} as given({', '.join(name for name, _ in stored.values())})"
        relation = (
            f"(select *, {', '.join(f'{text} as {name}' for name, text in texts.items())} from {given})"
        )
        with _naming_damage():
            self._check_size()
            count = self.work.value(f"select count(*) from {self._source}")
        return Scan(relation, count, texts, lambda _: "(rowid + 1)::integer", stored=stored)

    def cells(self, header: Header) -> str:
        rows = f"{', '.join(cell_types(header))} from {self.scan(header).relation}"
        with _naming_damage():
            return self.work.table("cells", f"select (row_number() over ())::integer as line, {rows}")

    def _check_size(self) -> None:
        """A value that repeats is stored once, so a small file can hold a table of any size."""
        most_values, values = self.work.rows(
            "select coalesce(max(held), 0), coalesce(sum(held), 0) "
            f"from (select sum(num_values) as held from parquet_metadata({self._path}) group by column_id)"
        )[0]
        if most_values > limits.PARQUET_ROWS:
            raise _too_big(f"has more than the limit of {limits.PARQUET_ROWS:,} rows")
        lengths = [
            f"coalesce(strlen({identifier(name)}::varchar), 0)"
            for name, sql_type in self._columns
            if re.search(r"VARCHAR|BLOB|JSON|\[|^(STRUCT|MAP|UNION|VARIANT)", sql_type)
        ]
        longest, text_bytes = self.work.rows(
            f"select coalesce(max(bytes), 0), coalesce(sum(bytes), 0) "
            f"from (select {' + '.join(lengths) or 0} as bytes from {self._source})"
        )[0]
        if longest > limits.LINE_BYTES:
            raise long_line()
        if values + text_bytes > limits.ARCHIVE_BYTES:
            raise _too_big(f"unpacks to more than the limit of {limits.ARCHIVE_BYTES // 2**30} GiB")


def _too_big(fault: str) -> Unreadable:
    return Unreadable("past_limit", f"The Parquet file {fault}.", "If it is really a table, split it.")


def is_parquet(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) == b"PAR1"


def _as_text(column: str, sql_type: str) -> str:
    if sql_type == "TIMESTAMP WITH TIME ZONE":
        return f"make_timestamp(epoch_us({column}))::varchar || 'Z'"
    if sql_type in ("DOUBLE", "FLOAT"):
        # pandas keeps whole numbers as floats where some are blank, and may keep a blank as NaN.
        return rf"regexp_replace({column}::varchar, '\.0$|^-?nan$', '')"
    return f"{column}::varchar"


@contextmanager
def _naming_damage() -> Iterator[None]:
    try:
        yield
    except (duckdb.OutOfMemoryException, duckdb.InterruptException, duckdb.FatalException):
        raise
    except (duckdb.Error, UnicodeDecodeError) as error:
        if "Could not write" in str(error):
            raise
        raise damaged("Parquet file") from None
