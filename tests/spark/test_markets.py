"""Whole markets on a local Spark: the rules' scenarios, and the cases whose answers were computed apart."""

import shutil

import pytest

from capsettle.pipeline import settle
from capsettle.spark import Spark
from tests.spark.parity import differing_tables
from tests.support.cases import expected_lines, settled_lines
from tests.support.commands import ROOT, SHARED, needs_shared
from tests.support.extracts import write_extracts
from tests.support.scenarios import merged, read_scenarios

pytestmark = pytest.mark.spark


def settled_on_both(extracts):
    on_spark, on_duckdb = extracts.with_name("on_spark.duckdb"), extracts.with_name("on_duckdb.duckdb")
    settle(extracts, on_duckdb)
    settle(extracts, on_spark, spark=Spark())
    return on_spark, on_duckdb


@needs_shared
def test_the_summer_and_day_ahead_cases_match_to_the_cent_with_the_same_findings(tmp_path):
    """They have no extract and no month in common, so one run settles both."""
    cases = [SHARED / "cases" / name for name in ("summer", "day-ahead")]
    for case in cases:
        shutil.copytree(case / "extracts", tmp_path / "extracts" / case.name, copy_function=shutil.copyfile)

    on_spark, on_duckdb = settled_on_both(tmp_path / "extracts")

    summer, day_ahead = (expected_lines(case / "expected_lines.csv") for case in cases)
    assert settled_lines(on_spark) == summer + day_ahead
    assert differing_tables(on_spark, on_duckdb) == []


def test_every_scenario_gives_the_tables_that_duckdb_gives(tmp_path):
    for subject in ("capacity", "day_ahead"):
        scenarios = read_scenarios(ROOT / "tests" / subject / "scenarios")
        write_extracts(tmp_path / "extracts" / subject, merged(scenarios))

    assert differing_tables(*settled_on_both(tmp_path / "extracts")) == []
