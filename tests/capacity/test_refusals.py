"""What the capacity rules refuse. The scenarios are in the folder `refusals`."""

from pathlib import Path

import pytest

from tests.support.refusals import as_tables, refusal_of
from tests.support.results import differences
from tests.support.scenarios import merged, read_scenarios, with_expectations

SCENARIOS = read_scenarios(Path(__file__).parent / "refusals")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("refusals")


@pytest.fixture(scope="module")
def refusal(folder):
    return refusal_of(folder, merged(SCENARIOS))


@pytest.mark.parametrize("scenario", with_expectations(SCENARIOS), ids=str)
def test_scenario(refusal, folder, scenario):
    if found := differences(as_tables(refusal, folder / "extracts"), scenario):
        pytest.fail(found, pytrace=False)


def test_each_problem_names_its_place_and_a_fix(refusal):
    assert [p for p in refusal.problems if not (p.file and p.line and p.column and p.message and p.fix)] == []


def test_an_hour_given_both_whole_and_by_interval(tmp_path):
    """This stops the load, before any rule, so it cannot share the scenarios' folder."""
    hours = [
        {"trading_date": "2024-07-10", "hour_ending": hour, "interval": interval}
        for hour, interval in [(16, 1), (17, ""), (17, 1), (18, "")]
    ]
    refusal = refusal_of(
        tmp_path,
        {
            "meter_readings": [hour | {"meter_id": "M", "kwh": 1} for hour in hours],
            "dispatch_schedules": [hour | {"delivery_point": "P", "mw": 1} for hour in hours],
        },
    )
    assert sorted((p.code, p.file, p.line) for p in refusal.problems) == [
        ("hour_and_interval", "dispatch_schedules.csv", 3),
        ("hour_and_interval", "meter_readings.csv", 3),
    ]
