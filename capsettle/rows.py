"""Results that are rows: a list, which also knows its columns."""

from collections import namedtuple
from collections.abc import Iterable, Sequence
from dataclasses import fields
from datetime import date, datetime
from operator import attrgetter, itemgetter
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Any, TypeVar, get_args, get_type_hints

if TYPE_CHECKING:
    import pandas as pd
    from duckdb import DuckDBPyConnection

Row = TypeVar("Row")

_SQL_TYPES: dict[str, type] = {
    **{f"{sign}{size}": int for sign in ("", "U") for size in ("TINYINT", "SMALLINT", "INTEGER", "BIGINT")},
    "HUGEINT": int,
    "UHUGEINT": int,
    "BOOLEAN": bool,
    "FLOAT": float,
    "DOUBLE": float,
    "VARCHAR": str,
    "DATE": date,
    "TIMESTAMP": datetime,
}
# Each has a null of its own, so none turns into floats. Decimals, and all else, stay Python's objects.
_PANDAS_TYPES: dict[object, str] = {
    int: "Int64",
    bool: "boolean",
    float: "Float64",
    str: "string",
    date: "datetime64[us]",
    datetime: "datetime64[us]",
}


class Rows(list[Row]):
    """A list whose items have an attribute for each column."""

    def __init__(self, rows: Iterable[Row] = (), types: Sequence[tuple[str, object]] = ()):
        super().__init__(rows)
        self._types = list(types)

    @staticmethod
    def of(kind: type[Row], rows: Iterable[Row] = ()) -> "Rows[Row]":
        """Instances of the dataclass `kind`, whose fields are the columns."""
        hints = get_type_hints(kind)
        names = [field.name for field in fields(kind)]  # type: ignore[arg-type]
        return Rows(rows, [(name, _without_none(hints[name])) for name in names])

    @staticmethod
    def fetched(answer: "DuckDBPyConnection", most: int | None = None) -> "Rows[Any]":
        """The answer to the query just run, as named tuples."""
        types = [(name, _SQL_TYPES.get(str(sql_type), object)) for name, sql_type, *_ in answer.description]
        row = namedtuple("Row", [name for name, _ in types], rename=True)  # type: ignore[misc]
        return Rows(map(row._make, answer.fetchall() if most is None else answer.fetchmany(most)), types)

    @property
    def columns(self) -> list[str]:
        return [name for name, _ in self._types]

    def to_pandas(self) -> "pd.DataFrame":
        """A data frame in which decimals are `Decimal` objects, and integers stay integers beside a null."""
        import pandas as pd

        are_tuples = bool(self) and isinstance(self[0], tuple)
        series = {}
        for place, (name, kind) in enumerate(self._types):
            cell: Any = itemgetter(place) if are_tuples else attrgetter(name)
            values = list(map(cell, self))
            is_too_wide = kind is int and any(abs(value or 0) >= 2**63 for value in values)
            series[place] = pd.Series(
                values, dtype=object if is_too_wide else _PANDAS_TYPES.get(kind, object)
            )
        # By place, because a query may give two columns one name.
        return pd.DataFrame(series).set_axis(self.columns, axis="columns")


def _without_none(hint: object) -> object:
    return (
        next(each for each in get_args(hint) if each is not NoneType) if isinstance(hint, UnionType) else hint
    )
