"""Settling a month as it was then known. The scenarios are in the folder `through`."""

from pathlib import Path

import pytest

from tests.support.results import differences, settled
from tests.support.scenarios import merged, read_scenarios, with_expectations

SCENARIOS = read_scenarios(Path(__file__).parent / "through")


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    with settled(tmp_path_factory.mktemp("through"), merged(SCENARIOS), through="2024-07") as connection:
        yield connection


@pytest.mark.parametrize("scenario", with_expectations(SCENARIOS), ids=str)
def test_scenario(warehouse, scenario):
    if found := differences(warehouse, scenario):
        pytest.fail(found, pytrace=False)


def test_with_no_offers_and_no_month_asked_for_nothing_is_settled(tmp_path):
    market = merged(SCENARIOS)
    del market["energy_offers"]
    with settled(tmp_path, market) as connection:
        assert connection.sql("from marts.settlement_lines").fetchall() == []
        warnings = connection.sql("select code from marts.findings where severity = 'warning'").fetchall()
        assert warnings == [("nothing_to_settle",)]
