"""The sample, settled, is as docs/sample.md describes it."""

import re
from pathlib import Path

import pytest

from capsettle.pipeline import settle
from capsettle.sample import write_sample
from capsettle.warehouse import connect
from tests.support.formulas import every_line, untrue_steps

PAGE = (Path(__file__).parents[2] / "docs" / "sample.md").read_text(encoding="utf-8")
CAPACITY_CHARGES = [
    "CAAP",
    "CAAC",
    "CADC",
    "CAADM",
    "CACC",
    "CACIF",
    "CACD",
    "CAIPA",
    "CABOC",
    "CATAP",
    "CAEOP",
    "CAACT",
    "CACT",
    "CAU",
]


@pytest.fixture(scope="module", params=[2024, 2026])
def year(request):
    return request.param


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory, demo_folder, year):
    folder = demo_folder
    if year != 2024:
        folder = tmp_path_factory.mktemp("sample")
        write_sample(folder / "extracts", year=year)
        settle(folder / "extracts", folder / "warehouse.duckdb")
    with connect(folder / "warehouse.duckdb", read_only=True) as connection:
        yield connection


@pytest.fixture(scope="module")
def charged(warehouse):
    """Each resource and capacity charge that has a line."""
    rows = warehouse.sql("select distinct resource_id, charge from marts.settlement_lines").fetchall()
    return {(resource, charge) for resource, charge in rows if charge in CAPACITY_CHARGES}


def test_each_of_the_fourteen_charges_appears(charged):
    assert {charge for _, charge in charged} == set(CAPACITY_CHARGES)


def test_every_printed_formula_comes_to_its_steps_value(warehouse):
    assert untrue_steps(every_line(warehouse)) == []


def test_the_page_lists_all_that_went_wrong(charged):
    stories = re.findall(r"^\| `(\w+)` \|.*\| (CA[A-Z, ]+) \|$", PAGE, re.MULTILINE)
    listed = {(resource, charge) for resource, charges in stories for charge in charges.split(", ")}
    assert {pair for pair in charged if pair[1] not in ("CAAP", "CATAP", "CAEOP", "CAU")} == listed


def test_the_only_warnings_are_the_deliberate_ones(warehouse, year):
    # Whether the latest sample's months are over depends on today's date.
    warnings = """select code, billing_period, resource_id from marts.findings
    where severity <> 'info' and code <> 'month_not_over' order by all"""
    assert warehouse.sql(warnings).fetchall() == [
        ("dead_meter", f"{year + 1}-02", "DIMMER_SOUTHWEST"),
        ("estimated_readings", f"{year + 1}-02", "CATNAP_WEST"),
        ("meter_spike", f"{year + 1}-02", "CATNAP_NIAGARA"),
        ("missing_measurements", f"{year + 1}-02", "DIMMER_TORONTO"),
    ]


def test_each_year_has_its_own_rules_and_price(warehouse, year):
    expected = {2024: ("capacity_2024", "HOEP"), 2026: ("capacity_2026", "Ontario price")}
    assert warehouse.sql("select distinct rule_set, price_name from charges.caeop").fetchall() == [
        expected[year]
    ]
