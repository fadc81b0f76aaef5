"""Day-ahead markets whose answers were computed apart from capsettle."""

import pytest

from capsettle.pipeline import settle
from tests.support.cases import CASES, expected_lines, settled_lines


@pytest.mark.parametrize("name", ["day-ahead", "day-ahead-monthly"])
def test_a_case_matches_to_the_cent_with_nothing_to_warn_of(name, tmp_path):
    case, warehouse = CASES / name, tmp_path / "warehouse.duckdb"

    summary = settle(case / "extracts", warehouse)

    assert settled_lines(warehouse) == expected_lines(case / "expected_lines.csv.gz")
    assert [(group.severity, group.code) for group in summary.findings] == [
        ("info", "partly_overlapped_start")
    ]
