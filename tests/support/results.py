"""Compares what a scenario expects with what a warehouse holds."""

import re
from collections import Counter
from decimal import Decimal

import duckdb

from capsettle.pipeline import settle
from capsettle.trace.lines import explain_current
from tests.support.extracts import write_extracts
from tests.support.scenarios import is_name

_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_ROWS_SHOWN = 25


def settled(folder, rows_by_extract, **options):
    """A read-only connection to the warehouse that one pipeline run makes of some rows."""
    settle(write_extracts(folder / "extracts", rows_by_extract), folder / "warehouse.duckdb", **options)
    return duckdb.connect(folder / "warehouse.duckdb", read_only=True)


def explained(connection, charge, condition="true"):
    connection.execute(f"create or replace temp table asked as from charges.{charge} where {condition}")
    return explain_current(connection, "temp.asked")


def differences(connection, scenario):
    """In words, each way in which the results are not as the scenario expects."""
    return "\n".join(
        line
        for expectation in scenario.expectations
        for line in _differences(connection, scenario, expectation)
    )


def _differences(connection, scenario, expectation):
    actual = _actual_rows(connection, scenario, expectation)
    missing = []
    unmatched = Counter(actual)
    for row in expectation.rows:
        wanted = tuple(_comparable(row[column]) for column in expectation.columns)
        found = next((other for other in +unmatched if _matches(expectation.columns, wanted, other)), None)
        if found is None:
            missing.append(wanted)
        else:
            unmatched[found] -= 1
    others = list(unmatched.elements())
    if missing or (others and expectation.is_whole):
        yield f"{expectation.table} where {expectation.where or 'true'}: {' | '.join(expectation.columns)}"
        yield from (f"  expected  {' | '.join(row)}" for row in missing[:_ROWS_SHOWN])
        others.sort(key=lambda row: -max((sum(map(str.__eq__, row, m)) for m in missing), default=0))
        yield from (f"  found     {' | '.join(row)}" for row in others[:_ROWS_SHOWN])


def _matches(columns, wanted, actual):
    """A message need only hold the expected words."""
    return all(
        want in have if column in ("message", "fix") else want == have
        for column, want, have in zip(columns, wanted, actual, strict=True)
    )


def _actual_rows(connection, scenario, expectation):
    rows = connection.table(expectation.table)
    if not expectation.is_market_wide:
        names = [column for column in rows.columns if is_name(column)]
        rows = rows.filter(" or ".join(f"starts_with({column}, '{scenario.prefix}')" for column in names))
    if expectation.where:
        rows = rows.filter(expectation.where)
    as_text = ", ".join(f'cast("{column}" as varchar)' for column in expectation.columns or rows.columns)
    return [
        tuple(_comparable((value or "").replace(scenario.prefix, "")) for value in row)
        for row in rows.project(as_text).order("all").fetchall()
    ]


def _comparable(text):
    """The same text for 10 and 10.000."""
    return f"{Decimal(text).normalize() + 0:f}" if _NUMBER.fullmatch(text) else text
