"""Where the cases are, and the lines of a case and of a warehouse in one form."""

import csv
import gzip
import os
from collections import Counter
from pathlib import Path

from tests.support.commands import ROOT, rows

CASES = ROOT / "tests" / "cases"
# A test that reads from here has the marker `outside_data`, and skips unless the setting names a folder.
OUTSIDE_SETTING = "CAPSETTLE_TEST_DATA"
OUTSIDE = Path(os.environ.get(OUTSIDE_SETTING, "")).absolute()

COLUMNS = "billing_period, participant_id, resource_id, charge, trading_date, hour_ending, amount"


def expected_lines(path):
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8", newline="") as file:
        return Counter(tuple(row[column] for column in COLUMNS.split(", ")) for row in csv.DictReader(file))


def settled_lines(warehouse):
    lines = rows(warehouse, f"select {COLUMNS} from marts.settlement_lines")
    return Counter(tuple("" if value is None else str(value) for value in line) for line in lines)
