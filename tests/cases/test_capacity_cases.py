"""Whole markets whose answers were computed apart from capsettle."""

import csv
import gzip
from decimal import Decimal

import pytest

from capsettle.pipeline import settle
from tests.support.cases import CASES, OUTSIDE, expected_lines, settled_lines
from tests.support.commands import capsettle, rows


@pytest.mark.outside_data
@pytest.mark.parametrize(("name", "earlier"), [("summer", "2024-06"), ("year", "2024-12")])
def test_a_case_matches_to_the_cent_as_it_was_known_and_in_the_end(name, earlier, tmp_path):
    case, warehouse = OUTSIDE / "cases" / name, tmp_path / "warehouse.duckdb"

    settle(case / "extracts", warehouse, through=earlier)
    assert settled_lines(warehouse) == expected_lines(case / f"expected_lines_through_{earlier}.csv")

    settle(case / "extracts", warehouse)
    assert settled_lines(warehouse) == expected_lines(case / "expected_lines.csv")

    with gzip.open(case / "expected_variables.csv.gz", "rt") as file:
        expected = sorted((*row[:4], Decimal(row[4])) for row in list(csv.reader(file))[1:])
    every_variable = " union all ".join(
        f"select '{each}', resource_id, trading_date::text, hour_ending::text, mw from variables.{each}"
        for each in ("cco", "drebq", "caeo", "rac")
    )
    assert sorted(rows(warehouse, every_variable)) == expected


@pytest.mark.outside_data
def test_the_published_summer_of_2021_matches_and_is_called_an_estimate(tmp_path):
    case = OUTSIDE / "real" / "summer-2021"
    result = capsettle("run", case / "extracts", cwd=tmp_path)

    assert result.returncode == 0, result.stderr
    assert settled_lines(tmp_path / "warehouse.duckdb") == expected_lines(case / "expected_lines.csv")
    assert "warning estimated_from_capability" in result.stdout
    assert "are estimates" in result.stdout
    assert rows(
        tmp_path / "warehouse.duckdb", "select count(*), bool_or(is_complete) from marts.billing_periods"
    ) == [(6, False)]


def test_a_summer_of_the_renewed_market_matches(tmp_path):
    case, warehouse = CASES / "summer-2026", tmp_path / "warehouse.duckdb"
    settle(case / "extracts", warehouse)
    assert settled_lines(warehouse) == expected_lines(case / "expected_lines.csv.gz")

    header, *sites = csv.reader(
        (case / "expected_site_performance.csv").read_text(encoding="utf-8").splitlines()
    )
    found = rows(
        warehouse, f"select columns(*)::varchar from (select {', '.join(header)} from marts.site_performance)"
    )
    assert sorted([cell or "" for cell in row] for row in found) == sorted(sites)


@pytest.mark.outside_data
def test_may_2026_matches_from_the_published_price_and_waits_only_for_the_lfda(tmp_path):
    case, warehouse = OUTSIDE / "real" / "may-2026", tmp_path / "warehouse.duckdb"
    settle(case / "extracts", warehouse)

    assert settled_lines(warehouse) == expected_lines(case / "expected_lines.csv")
    warnings = "select code, billing_period from marts.findings where severity = 'warning'"
    assert rows(warehouse, warnings) == [("lfda_to_come", "2026-05")]
    [(gap,)] = rows(warehouse, "select message from marts.findings where code = 'missing_hours'")
    assert "hour 1 of 2025-05-01" in gap
