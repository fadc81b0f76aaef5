"""A figure that passes the digits of its column is the input's fault, and not a model's."""

import re
from collections.abc import Iterator, Mapping

from duckdb import DuckDBPyConnection

from capsettle.extracts import declared_extracts
from capsettle.problems import Problem
from capsettle.warehouse import has_table

_OVERFLOW = re.compile(
    r"Overflow in |Could not cast value|to type DECIMAL.* out of range|ARITHMETIC_OVERFLOW|NUMERIC_VALUE_OUT_OF_RANGE"
)
_SUSPECTS = 3


def overflow_problems(connection: DuckDBPyConnection, model_errors: Mapping[str, str]) -> list[Problem]:
    models = [name for name, error in model_errors.items() if _OVERFLOW.search(error)]
    if not models:
        return []
    message = f"A figure in {' and '.join(models)} would pass the limit of 20 digits, with its decimals."
    fix = "Look for a mistyped number or unit: one far too large, or one near 0 that another is divided by."
    suspects = sorted(_largest_values(connection), key=lambda each: -each[0])[:_SUSPECTS]
    return [Problem("past_limit", message, fix), *(problem for _, problem in suspects)]


def _largest_values(connection: DuckDBPyConnection) -> Iterator[tuple[int, Problem]]:
    """Of each quantity or amount, with the percentage of its limit that it is, if that is one or more."""
    seen = set()
    for source, extracts in declared_extracts().items():
        for name, extract in extracts.items():
            if name in seen or not has_table(connection, source, name):
                continue
            seen.add(name)
            for column in (
                each for each in extract.columns if each.number and each.number.decimals in (2, 3)
            ):
                value, file, line = connection.execute(
                    f"select {column.name}, source_file, source_line from {source}.{name} "
                    f"order by abs({column.name}) desc nulls last, source_file, source_line limit 1"
                ).fetchone() or (None, None, None)
                if value and (percent := int(100 * abs(value) / column.bounds[1])):
                    message = f"This is {percent}% of the column's limit."
                    yield percent, Problem("past_limit", message, None, file, line, column.name, f"{value:f}")
