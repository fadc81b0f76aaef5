"""What the auction refuses. The scenarios are in the folder `refusals`."""

from pathlib import Path

import pytest

from capsettle.auction import clear_auction
from capsettle.pipeline import findings
from capsettle.problems import Refusal
from tests.support.extracts import write_extracts
from tests.support.refusals import as_tables
from tests.support.results import differences
from tests.support.scenarios import merged, read_scenarios, with_expectations

SCENARIOS = read_scenarios(Path(__file__).parent / "refusals")


@pytest.fixture(scope="module")
def extracts(tmp_path_factory):
    return write_extracts(tmp_path_factory.mktemp("auction-refusals") / "extracts", merged(SCENARIOS))


@pytest.fixture(scope="module")
def refusal(extracts):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(findings, "EXAMPLES_PER_KIND", 100)
        with pytest.raises(Refusal) as raised:
            clear_auction(extracts, extracts.with_name("warehouse.duckdb"))
    return raised.value


@pytest.mark.parametrize("scenario", with_expectations(SCENARIOS), ids=str)
def test_scenario(refusal, extracts, scenario):
    if found := differences(as_tables(refusal, extracts), scenario):
        pytest.fail(found, pytrace=False)


def test_each_problem_names_its_place_and_a_fix_and_nothing_is_published(refusal, extracts):
    assert [p for p in refusal.problems if not (p.file and p.line and p.column and p.message and p.fix)] == []
    assert not extracts.with_name("warehouse.duckdb").exists()
