"""The day-ahead rules, scenario by scenario. They are in the folder `scenarios`."""

from decimal import Decimal
from pathlib import Path

import pytest

from capsettle.project import seed_rows
from tests.support.formulas import every_line, steps_under, untrue_steps
from tests.support.results import differences, explained, settled
from tests.support.scenarios import merged, read_scenarios, with_expectations

SCENARIOS = read_scenarios(Path(__file__).parent / "scenarios")
CHARGES = [row["charge"] for row in seed_rows("charge_catalogue") if row["subject"] == "day_ahead"]


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    with settled(tmp_path_factory.mktemp("day_ahead"), merged(SCENARIOS), through="2008-01") as connection:
        yield connection


@pytest.mark.parametrize("scenario", with_expectations(SCENARIOS), ids=str)
def test_scenario(warehouse, scenario):
    if found := differences(warehouse, scenario):
        pytest.fail(found, pytrace=False)


def test_every_printed_formula_comes_to_its_steps_value(warehouse):
    assert untrue_steps(every_line(warehouse)) == []


@pytest.mark.parametrize("charge", CHARGES)
def test_every_line_is_explained_down_to_a_file_and_line_even_if_zero(warehouse, charge):
    lines = explained(warehouse, charge)

    assert len(lines) == warehouse.sql(f"select count(*) from charges.{charge}").fetchall()[0][0] > 0
    for line in lines:
        assert any(".csv line " in (step.origin or "") for step in steps_under([line.step]))


@pytest.mark.parametrize("charge", ["hourly_uplift", "monthly_recovery", "monthly_distribution"])
def test_the_amounts_listed_under_a_shared_total_add_up_to_it(warehouse, charge):
    steps = [each for line in explained(warehouse, charge) for each in line.step.inputs]
    totals = [step for step in steps if step.kind in ("husa", "non_hourly_total")]

    assert totals
    for total in totals:
        terms = [Decimal(each.value) for each in total.inputs if each.unit == "$"]
        assert sum(terms if total.kind == "husa" else map(abs, terms)) == Decimal(total.value)
