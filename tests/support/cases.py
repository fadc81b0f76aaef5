"""The lines of a shared case, and of a warehouse, in one form."""

import csv
from collections import Counter

from tests.support.commands import rows

COLUMNS = "billing_period, participant_id, resource_id, charge, trading_date, hour_ending, amount"


def expected_lines(path):
    with path.open(encoding="utf-8", newline="") as file:
        return Counter(tuple(row[column] for column in COLUMNS.split(", ")) for row in csv.DictReader(file))


def settled_lines(warehouse):
    lines = rows(warehouse, f"select {COLUMNS} from marts.settlement_lines")
    return Counter(tuple("" if value is None else str(value) for value in line) for line in lines)
