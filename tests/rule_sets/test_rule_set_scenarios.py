"""Rules on each side of their dates, and switches thrown. The scenarios are in the folder `scenarios`."""

from decimal import Decimal
from pathlib import Path

import pytest

from capsettle.trace.tree import render
from tests.support.formulas import every_line, untrue_steps
from tests.support.results import differences, explained, settled
from tests.support.scenarios import merged, read_scenarios, with_expectations

SCENARIOS = read_scenarios(Path(__file__).parent / "scenarios")


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    with settled(tmp_path_factory.mktemp("rule_sets"), merged(SCENARIOS), through="2027-10") as connection:
        yield connection


@pytest.mark.parametrize("scenario", with_expectations(SCENARIOS), ids=str)
def test_scenario(warehouse, scenario):
    if found := differences(warehouse, scenario):
        pytest.fail(found, pytrace=False)


def test_every_printed_formula_comes_to_its_steps_value(warehouse):
    assert untrue_steps(every_line(warehouse)) == []


def test_no_price_after_april_2025_is_called_hoep(warehouse):
    assert "HOEP = 100.00" in render(explained(warehouse, "caeop", "trading_date < '2025-05-01'"))
    later = render(explained(warehouse, "caeop", "trading_date >= '2025-05-01'"), full=True)
    assert "HOEP" not in later
    assert "Ontario price = 198.50 $/MWh: 200.00 + (-1.50)" in later
    assert "alone, since the LFDA is still to come" in later
    assert "1200.06 ÷ 12" in later
    assert warehouse.sql("from marts.findings where concat(message, fix) ilike '%hoep%'").fetchall() == []


@pytest.mark.parametrize(
    ("buyout", "words", "has_cnpf"),
    [
        ("BEFORE", "Rule set capacity_2025 (carried)", True),
        ("AFTER", "Rule set capacity_2026 (reported)", False),
    ],
)
def test_a_buyout_is_explained_by_the_formula_that_settled_it(warehouse, buyout, words, has_cnpf):
    [line] = explained(warehouse, "caboc", f"source_id = 'buyouts.1.{buyout}'")
    text = render([line], full=True)
    assert words in text
    assert ("CNPF" in text) == has_cnpf
    days = [Decimal(step.value) for step in line.step.inputs if step.kind == "buyout_day"]
    assert Decimal("0.5") * 4 * sum(days) == line.amount


@pytest.mark.parametrize(
    ("charge", "condition", "words"),
    [
        ("catap", "resource_id like '%GAP' and hour_ending = 17", "missing_hour_voids_dispatch_test = true"),
        ("cadc", "kind = 'capacity_test'", "dispatch_charge_in_capacity_tests = true"),
        ("cadc", "kind = 'capacity_test'", "Not charged, on the scheduled curtailment = -$120.00"),
        ("caact", "amount > 0", "CAAP × UCAP Adjustment in 2024-06 = $180.00"),
        ("caboc", "source_id like '%.Y'", "buyout_span = commitment_period"),
        ("iog_offset", "amount < 0", "binding_import_keeps_rt_iog = false"),
    ],
)
def test_a_thrown_switch_shows_in_the_explanation(warehouse, charge, condition, words):
    assert words in render(explained(warehouse, charge, condition), full=True)
