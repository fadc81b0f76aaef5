"""Markdown tables whose cells may stand for many values."""

import re
from datetime import date, timedelta
from itertools import product

from tests.support.arithmetic import checked_value

# These columns hold sentences, so their commas are no lists.
_NOTE = "note"
_SENTENCES = {"message", "fix", "reason"}


def read_table(lines):
    """The column names, and a row for each combination of each line's values. Notes are left out."""
    header, _, *body = ([cell.strip() for cell in line.strip()[1:-1].split("|")] for line in lines)
    columns = [column for column in header if column != _NOTE]
    rows = []
    for cells in body:
        choices = [
            [cell] if column in _SENTENCES else values_of(cell)
            for column, cell in zip(header, cells, strict=True)
            if column != _NOTE
        ]
        rows.extend(dict(zip(columns, values, strict=True)) for values in product(*choices))
    return columns, rows


def values_of(cell):
    """`1..4, 9 except 2` is 1, 3, 4 and 9."""
    wanted, _, unwanted = checked_value(cell).partition(" except ")
    left_out = _listed(unwanted) if unwanted else []
    return [value for value in _listed(wanted) if value not in left_out]


def _listed(text):
    return [value for item in text.split(", ") for value in _range(item)]


def _range(item):
    first, dots, last = item.partition("..")
    if not dots:
        return [item]
    if first.isdigit():
        return [str(number) for number in range(int(first), int(last) + 1)]
    if re.fullmatch(r"\d{4}-\d\d", first):
        return sorted({day[:7] for day in _range(f"{first}-01..{last}-01")})
    start, end = date.fromisoformat(first), date.fromisoformat(last)
    return [str(start + timedelta(offset)) for offset in range((end - start).days + 1)]
