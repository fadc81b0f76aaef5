"""The extracts and their columns, as `models/sources/` declares them."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from capsettle.project import declared, meta_of


class NumberType(NamedTuple):
    sql: str
    decimals: int
    least: int
    most: int


NUMBER_TYPES = {
    "hour": NumberType("integer", 0, 1, 24),
    "interval": NumberType("integer", 0, 1, 12),
    "integer": NumberType("integer", 0, -(10**9), 10**9),
    "mw": NumberType("decimal(12,3)", 3, -(10**5), 10**5),
    "mwh": NumberType("decimal(15,3)", 3, -(10**9), 10**9),
    "kwh": NumberType("decimal(15,3)", 3, -(10**9), 10**9),
    "price": NumberType("decimal(12,2)", 2, -(10**6), 10**6),
    "dollars": NumberType("decimal(18,2)", 2, -(10**12), 10**12),
    "factor": NumberType("decimal(12,10)", 10, -99, 99),
    "celsius": NumberType("decimal(12,2)", 2, -60, 60),
    # A meter file's value before its unit and multiplier are applied.
    "reading": NumberType("decimal(18,8)", 8, -(10**9), 10**9),
}
OTHER_TYPES = {
    "text": "varchar",
    "code": "varchar",
    "any": "varchar",  # a cell as it stands
    "billing_period": "varchar",
    "obligation_period": "varchar",
    "date": "date",
    "timestamp": "timestamp",
    "time": "integer",  # minutes after midnight
    "boolean": "boolean",
}


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    description: str = ""
    optional: bool = False
    choices: tuple[str, ...] = ()
    min: float | None = None
    max: float | None = None
    above: float | None = None
    not_before: str | None = None
    other_names: tuple[str, ...] = ()
    open_end: bool = False
    # A time may be written `start to end` if it lasts this many minutes. Below 0, its end is what is read.
    period_minutes: int = 0

    @property
    def number(self) -> NumberType | None:
        return NUMBER_TYPES.get(self.type)

    @property
    def sql_type(self) -> str:
        return self.number.sql if self.number else OTHER_TYPES[self.type]

    @property
    def bounds(self) -> tuple[Decimal, Decimal]:
        """The least and the greatest number allowed, both included."""
        number = NUMBER_TYPES[self.type]
        least = Decimal(str(number.least if self.min is None else self.min))
        if self.above is not None:
            least = Decimal(str(self.above)) + Decimal(1).scaleb(-number.decimals)
        return least, Decimal(str(number.most if self.max is None else self.max))

    @property
    def range_text(self) -> str:
        least, most = self.bounds
        if self.above is not None:
            return f"above {self.above:,} and up to {most:,f}"
        return f"from {least:,f} to {most:,f}"


@dataclass(frozen=True)
class Extract:
    """A table that files feed. With no key, repeated rows are all kept."""

    name: str
    columns: tuple[Column, ...]
    key: tuple[str, ...] = ()
    description: str = ""
    # The kinds of user that `init` writes it for. `resources` stands for every resource type.
    template_for: tuple[str, ...] = ()
    # What may be lost with a column that it does not declare. With this, such a column is a warning.
    unknown_column: str = ""
    # It is a view, whose rows keep their texts apart.
    is_labelled: bool = False

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)


@cache
def declared_extracts() -> dict[str, dict[str, Extract]]:
    """Each source's extracts by name. A source's name is also its schema's."""
    sources: dict[str, dict[str, Extract]] = {}
    borrowed = []
    for _, source in declared("sources", "models/sources"):
        for table in source.get("tables", []):
            if lender := meta_of(table).get("declared_in"):
                borrowed.append((source["name"], lender, table["name"]))
            elif key := meta_of(table).get("key"):
                columns = tuple(map(_column, table["columns"]))
                kinds = tuple(meta_of(table).get("template_for", ()))
                description, risk = table.get("description", ""), meta_of(table).get("unknown_column", "")
                is_labelled = meta_of(table).get("is_labelled", False)
                extract = Extract(table["name"], columns, tuple(key), description, kinds, risk, is_labelled)
                sources.setdefault(source["name"], {})[extract.name] = extract
    for borrower, lender, name in borrowed:
        sources.setdefault(borrower, {})[name] = sources[lender][name]
    return sources


def _column(entry: dict[str, Any]) -> Column:
    meta = meta_of(entry)
    for name in ("choices", "other_names"):
        meta[name] = tuple(map(str, meta.get(name, ())))
    return Column(entry["name"], description=entry.get("description", ""), **meta)
