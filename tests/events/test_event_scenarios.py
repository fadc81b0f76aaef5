"""Exceptions, estimates and each site's own baseline. The scenarios are in the folder `scenarios`."""

from pathlib import Path

import pytest

from tests.support.results import differences, settled
from tests.support.scenarios import merged, read_scenarios, with_expectations

SCENARIOS = read_scenarios(Path(__file__).parent / "scenarios")


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    with settled(tmp_path_factory.mktemp("events"), merged(SCENARIOS), through="2024-06") as connection:
        yield connection


@pytest.mark.parametrize("scenario", with_expectations(SCENARIOS), ids=str)
def test_scenario(warehouse, scenario):
    if found := differences(warehouse, scenario):
        pytest.fail(found, pytrace=False)
