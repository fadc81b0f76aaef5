"""Numbers at the ends of their stated ranges overflow no model."""

import csv
import random
import shutil
from contextlib import suppress
from decimal import Decimal

import pytest

from capsettle import Progress, Refusal, Warehouse
from capsettle.extracts import declared_extracts
from capsettle.project import PROJECT_DIR

pytestmark = pytest.mark.slow

AMOUNTS = ("mw", "mwh", "kwh", "price", "dollars", "factor")


class Failures(Progress):
    def __init__(self):
        self.errors = {}

    def finished(self, outcome):
        if outcome.status == "failed" and outcome.rows is None:
            self.errors[outcome.name] = outcome.message


def ends_of(column):
    least, most = column.bounds
    smallest = Decimal(1).scaleb(-column.number.decimals)
    return [f"{end:f}" for end in (most, least, max(least, smallest))]


def push_to_the_ends(folder, choose):
    """`choose` is given a column's greatest, least and smallest values, and returns those to use in turn."""
    extracts = {name: each for source in declared_extracts().values() for name, each in source.items()}
    for path in sorted(folder.glob("*.csv")):
        with path.open(encoding="utf-8", newline="") as file:
            rows = list(csv.DictReader(file))
        for column in extracts[path.stem].columns:
            if (
                rows
                and column.type in AMOUNTS
                and column.name in rows[0]
                and (ends := choose(ends_of(column)))
            ):
                for number, row in enumerate(rows):
                    row[column.name] = row[column.name] and ends[number % len(ends)]
        rows = list({tuple(map(row.get, extracts[path.stem].key)): row for row in rows}.values())
        if rows:
            with path.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows([rows[0], *(row.values() for row in rows)])
    with (PROJECT_DIR / "seeds" / "parameter_defaults.csv").open(encoding="utf-8") as file:
        overrides = [
            f"{row['parameter']},{ends[0]}\n"
            for row in csv.DictReader(file)
            if row["value_type"] in AMOUNTS
            and (ends := choose([row["maximum"], row["minimum"], row["value"]]))
        ]
    (folder / "rule_overrides.csv").write_text("".join(["parameter,value\n", *overrides]))


@pytest.fixture
def extracts(demo_folder, tmp_path):
    return shutil.copytree(demo_folder / "sample-extracts", tmp_path / "extracts")


@pytest.mark.lengthy
def test_every_number_at_its_greatest_settles_and_clears(extracts, tmp_path):
    push_to_the_ends(extracts, lambda ends: ends[:1])
    warehouse = Warehouse(tmp_path / "warehouse.duckdb")
    warehouse.settle(extracts)
    warehouse.auction(extracts)
    # May 2024 has 22 business days, and an obligation is 100,000 MW at $10,000.
    amounts = {line.amount for line in warehouse.lines("2024-05") if line.charge == "CAAP"}
    assert 22 * 100_000 * 10_000 in amounts


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.lengthy
def test_a_mix_of_extremes_overflows_no_model(extracts, tmp_path, seed):
    chance = random.Random(seed)
    push_to_the_ends(extracts, lambda ends: chance.choice([[], ends[:1], chance.choices(ends, k=7)]))
    warehouse, progress = Warehouse(tmp_path / "warehouse.duckdb"), Failures()
    for command in (warehouse.settle, warehouse.auction):
        # Extremes often contradict each other, and the models are built all the same.
        with suppress(Refusal):
            command(extracts, progress=progress)
    assert progress.errors.keys() <= {"in_day_factor"}


def test_a_ratio_that_no_column_can_hold_is_refused_with_the_likely_cause(extracts, tmp_path):
    """A residential in-day factor has no cap: here it is the treatment group's load over next to nothing."""
    readings = extracts / "meter_readings.csv"
    with (extracts / "contributors.csv").open(encoding="utf-8") as file:
        controls = {row["meter_id"] for row in csv.DictReader(file) if row["is_control"] == "true"}
    header, *rows = csv.reader(readings.read_text().splitlines())
    for row in rows:
        row[header.index("kwh")] = "0.001" if row[0] in controls else "1000000000"
    with readings.open("w", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    with pytest.raises(Refusal) as refusal:
        Warehouse(tmp_path / "warehouse.duckdb").settle(extracts)
    cause, suspect, *_ = refusal.value.problems
    assert "in_day_factor would pass the limit" in cause.message
    assert (suspect.file, suspect.column, suspect.value) == ("meter_readings.csv", "kwh", "1000000000.000")
