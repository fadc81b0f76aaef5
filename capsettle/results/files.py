"""A result as a CSV or Parquet file. DuckDB writes the rows, so millions take seconds."""

import csv
import re
import shutil
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.output import FORMULA_STARTS, as_text, whole_file
from capsettle.problems import Problem, Refusal
from capsettle.results.result import Result
from capsettle.results.workbook import write_workbook
from capsettle.sql import identifier, literal
from capsettle.warehouse import scalar

NUMBER_TYPE = re.compile(r"DECIMAL\(\d+,\d+\)|U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE")


def write_result(connection: DuckDBPyConnection, result: Result, target: Path) -> int:
    """In the format that the file's name ends in. Returns the number of rows, as the other writers do."""
    match target.suffix.lower():
        case ".csv":
            return write_csv_result(connection, result, target)
        case ".parquet":
            return write_parquet_result(connection, result, target)
        case ".xlsx":
            return write_workbook(connection, [result], target)[0]
    fix = "End its name in .csv, .parquet or .xlsx."
    raise Refusal(Problem("unknown_format", "Its name does not say what to write.", fix, str(target)))


def write_csv_result(connection: DuckDBPyConnection, result: Result, target: Path) -> int:
    """UTF-8 with a mark, for Excel. Text that it would run as a formula gets an apostrophe in front."""
    columns = result.columns(connection)
    cells = [
        f"#{place}" if NUMBER_TYPE.fullmatch(sql_type) else _as_text(f"cast(#{place} as varchar)")
        for place, (_, sql_type) in enumerate(columns, 1)
    ]
    with whole_file(target) as path:
        body = path.with_name(f"{path.name}.rows")
        count = _copy(connection, result, cells, body, r"format csv, header false, new_line '\r\n'")
        with path.open("w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file).writerow(as_text(name) for name, _ in columns)
        with path.open("ab") as whole, body.open("rb") as rows:
            shutil.copyfileobj(rows, whole)
    return count


def write_parquet_result(connection: DuckDBPyConnection, result: Result, target: Path) -> int:
    # Parquet has no 128-bit integer, which a sum of integers is, and DuckDB would write a float.
    cells = [
        f"cast(#{place} as decimal(38, 0)) as {identifier(name)}"
        if sql_type in ("HUGEINT", "UHUGEINT")
        else f"#{place} as {identifier(name)}"
        for place, (name, sql_type) in enumerate(result.columns(connection), 1)
    ]
    with whole_file(target) as path:
        return _copy(connection, result, cells, path, "format parquet")


def _copy(connection: DuckDBPyConnection, result: Result, cells: list[str], path: Path, options: str) -> int:
    select = f"select {', '.join(cells)} from (\n{result.query}\n)"
    return int(
        scalar(connection, f"copy ({select}) to {literal(path.absolute())} ({options})", result.parameters)
    )


def _as_text(cell: str) -> str:
    return f"if(left({cell}, 1) in ({', '.join(map(literal, FORMULA_STARTS))}), '''' || {cell}, {cell})"
