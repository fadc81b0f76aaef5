"""What every way of building has in common."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, Protocol, Self

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.build.graph import Node
from capsettle.problems import EXAMPLES_PER_KIND
from capsettle.warehouse import checkpoint, connect, records

Status = Literal["built", "empty", "kept", "skipped", "failed", "passed", "warned"]


@dataclass(frozen=True)
class Outcome:
    """What became of a model or a test.

    `empty` had no input, so it was made without being computed. `kept` was up to date. `skipped` lies below
    a failure. A test's `rows` are those that fail it, and are None if it could not run.
    """

    id: str
    name: str
    status: Status
    seconds: float = 0
    rows: int | None = None
    message: str = ""

    @property
    def is_test(self) -> bool:
        return self.id.startswith(("test.", "unit_test."))

    def __str__(self) -> str:
        took = f" in {self.seconds:.2f} s" if self.seconds else ""
        rows = f", {self.rows:,} rows" if self.status == "built" and self.rows is not None else ""
        return f"{self.name}: {self.status}{took}{rows}"


class Builder(Protocol):
    def build(self, nodes: Sequence[Node]) -> list[Outcome]:
        """Bring these models up to date and run these tests. A failure skips only what lies below it."""


class Database:
    """A draft's file, open from its first use until dbt needs it or the block ends. A crash may lose all of it."""

    def __init__(self, path: Path, *, is_scratch: bool = False, connection: DuckDBPyConnection | None = None):
        self.path, self._is_scratch = path, is_scratch
        self._connection = connection

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error: object, *details: object) -> None:
        if error or self._is_scratch:
            self._discard()
        else:
            self.close()

    @property
    def connection(self) -> DuckDBPyConnection:
        if self._connection is None:
            self._connection = connect(self.path, keeps_log=False)
        return self._connection

    def close(self) -> None:
        if self._connection is not None:
            with self._connection as connection:
                self._connection = None
                checkpoint(connection)

    def _discard(self) -> None:
        if self._connection is not None:
            with self._connection as connection, suppress(duckdb.Error):
                self._connection = None
                connection.execute("pragma disable_checkpoint_on_shutdown")


def failing_rows(connection: DuckDBPyConnection, query: str) -> str:
    """The first rows that a test finds, since the draft in which to look them up will be gone."""
    try:
        found = records(connection, f"select columns(*)::varchar from ({query}\n) limit {EXAMPLES_PER_KIND}")
    except duckdb.Error:
        return ""
    return "".join("\n  " + ", ".join(f"{name} = {value}" for name, value in row.items()) for row in found)
