"""Markets whose answers were computed apart from capsettle, on a local Spark."""

import shutil

import pytest

from capsettle.pipeline import settle
from capsettle.spark import Spark
from tests.spark.parity import differing_tables
from tests.support.cases import CASES, OUTSIDE, expected_lines, settled_lines

pytestmark = [pytest.mark.spark, pytest.mark.outside_data]


def test_the_summer_and_day_ahead_cases_match_to_the_cent_with_the_same_findings(tmp_path):
    """They have no extract and no month in common, so one run settles both."""
    cases = [OUTSIDE / "cases" / "summer", CASES / "day-ahead"]
    for case in cases:
        shutil.copytree(case / "extracts", tmp_path / "extracts" / case.name, copy_function=shutil.copyfile)
    on_spark, on_duckdb = tmp_path / "on_spark.duckdb", tmp_path / "on_duckdb.duckdb"

    settle(tmp_path / "extracts", on_duckdb)
    settle(tmp_path / "extracts", on_spark, spark=Spark())

    summer, day_ahead = (expected_lines(next(case.glob("expected_lines.csv*"))) for case in cases)
    assert settled_lines(on_spark) == summer + day_ahead
    assert differing_tables(on_spark, on_duckdb) == []
