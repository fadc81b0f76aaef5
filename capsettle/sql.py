"""Text as DuckDB's SQL spells it, for the places where a statement takes no parameter."""

from collections.abc import Iterable
from pathlib import Path


def literal(text: str | Path) -> str:
    """A string. SQL text cannot hold a NUL, so one becomes a question mark."""
    return "'" + str(text).replace("'", "''").replace("\0", "?") + "'"


def identifier(name: str) -> str:
    """The name of a schema, table or column."""
    return '"' + name.replace('"', '""') + '"'


def literals(values: Iterable[str]) -> str:
    return ", ".join(map(literal, values))
