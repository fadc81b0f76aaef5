"""The Parquet files through which DuckDB and Spark hand each other tables."""

import glob
import re
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection
from pyspark.sql import DataFrame, SparkSession

from capsettle import sql
from capsettle.problems import Problem, Refusal
from capsettle.spark.session import SPARK_ERRORS, first_words

# Spark takes a path for a pattern.
PATTERN_SIGNS = re.compile(r"[][{}*?\\]")


@dataclass(frozen=True)
class Storage:
    """A run's private schema on Spark. Each of its tables is a folder."""

    session: SparkSession
    schema: str
    folder: Path

    def table(self, name: str) -> str:
        return f"{self.schema}.{name}"

    def save(self, name: str, rows: DataFrame) -> str:
        rows.write.format("parquet").mode("overwrite").saveAsTable(self.table(name))
        return self.table(name)

    def send(self, connection: DuckDBPyConnection, relation: str, name: str) -> str:
        """Make a DuckDB relation a table of Spark's."""
        place = self.folder / name
        place.mkdir()
        connection.execute(f"copy (from {relation}) to {sql.literal(place / 'rows.parquet')}")
        columns = ", ".join(
            f"`{column}` {spark_type(sql_type)}"
            for column, sql_type, *_ in connection.execute(f"describe {relation}").fetchall()
        )
        self.session.sql(
            f"create table {self.table(name)} ({columns}) using parquet location {literal(place.as_posix())}"
        )
        return self.table(name)

    def scan(self, name: str) -> str:
        """How DuckDB reads a table of Spark's."""
        files = glob.escape((self.folder / name).as_posix()) + "/*.parquet"
        return f"read_parquet({sql.literal(files)}, hive_partitioning = false)"


@contextmanager
def private_storage(session: SparkSession, parent: Path) -> Iterator[Storage]:
    """Runs that share a cluster or a folder never meet, and none touches a table that is not its own."""
    schema = f"capsettle_{uuid.uuid4().hex[:12]}"
    folder = parent.resolve() / schema
    if PATTERN_SIGNS.search(folder.as_posix()):
        fix = "Give --spark-storage a folder whose path has none of them."
        message = "Spark cannot keep tables in a path with brackets, braces, * or ?."
        raise Refusal(Problem("spark_storage", message, fix, str(parent)))
    folder.mkdir()
    try:
        session.sql(f"create database {schema} location {literal(folder.as_posix())}")
        storage = Storage(session, schema, folder)
        _require_shared(storage, parent)
        yield storage
    finally:
        with suppress(*SPARK_ERRORS, OSError):
            session.sql(f"drop database if exists {schema} cascade")
        shutil.rmtree(folder, ignore_errors=True)


def literal(text: str) -> str:
    """A string in Spark's SQL."""
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"


def spark_type(duckdb_type: str) -> str:
    return {"varchar": "string", "timestamp": "timestamp_ntz"}.get(duckdb_type.lower(), duckdb_type)


def _require_shared(storage: Storage, parent: Path) -> None:
    """A worker that wrote to a folder of its own would leave tables short of rows, with no error."""
    token = storage.folder / "token.txt"
    token.write_text(storage.schema, encoding="utf-8")
    try:
        storage.session.read.text(token.as_posix()).collect()
    except SPARK_ERRORS as error:
        fix = "Mount it at this path on every worker, and let Spark's user read and write it."
        message = f"Spark cannot read what this machine writes here. {first_words(error)}"
        raise Refusal(Problem("spark_storage", message, fix, str(parent))) from None
