"""What the day-ahead rules refuse. The scenarios are in the folder `refusals`."""

from pathlib import Path

import pytest

from tests.support.refusals import as_tables, refusal_of
from tests.support.results import differences
from tests.support.scenarios import merged, read_scenarios, with_expectations

SCENARIOS = read_scenarios(Path(__file__).parent / "refusals")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("day_ahead_refusals")


@pytest.fixture(scope="module")
def refusal(folder):
    return refusal_of(folder, merged(SCENARIOS))


@pytest.mark.parametrize("scenario", with_expectations(SCENARIOS), ids=str)
def test_scenario(refusal, folder, scenario):
    if found := differences(as_tables(refusal, folder / "extracts"), scenario):
        pytest.fail(found, pytrace=False)


def test_each_problem_names_its_place_its_value_and_a_fix(refusal):
    assert [p for p in refusal.problems if not (p.file and p.line and p.column and p.value and p.fix)] == []


def test_an_hour_given_both_whole_and_by_interval(tmp_path):
    """This stops the load, before any rule, so it cannot share the scenarios' folder."""
    rows = [{"trading_date": "2007-06-05", "hour_ending": 10, "interval": interval} for interval in ("", 1)]
    refusal = refusal_of(
        tmp_path,
        {
            "interval_prices": [row | {"location": "NY", "price": 40} for row in rows],
            "intertie_schedules": [row | {"participant_id": "P", "intertie": "NY"} for row in rows],
        },
    )
    assert sorted((p.code, p.file, p.line) for p in refusal.problems) == [
        ("hour_and_interval", "intertie_schedules.csv", 2),
        ("hour_and_interval", "interval_prices.csv", 2),
    ]
