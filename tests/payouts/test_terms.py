"""Terms that would misprice are refused or doubted, with their place and a fix."""

import pytest

from capsettle import Refusal, Warehouse
from tests.support.commands import rows
from tests.support.warehouses import TINY_MARKET, write_files

HEADER = (
    "meter_id,first_date,customer_id,nominated_mw,revenue_share,rate_per_mw_day,rate_per_mwh,tier_schedule,"
    "shortfall_basis,charge_cap_share,holdback_share,last_date\n"
)
TIERS = "tier_schedule,from_ratio,factor\nSTANDARD,0.5,1\n"


def settle(folder, terms, tiers=TIERS):
    files = {**TINY_MARKET, "contributor_terms.csv": terms, "performance_tiers.csv": tiers}
    Warehouse(folder / "warehouse.duckdb").run(write_files(folder / "extracts", files))
    return folder / "warehouse.duckdb"


def refused(folder, cells, tiers=TIERS):
    terms = "".join(f"M{number},2024-05-01,C,1,{row}\n" for number, row in enumerate(cells))
    with pytest.raises(Refusal) as refusal:
        settle(folder, HEADER + terms, tiers)
    return {(each.file, each.line, each.column, each.value): each for each in refusal.value.problems}


def test_contradictory_terms_are_refused(tmp_path):
    cells = ["0.5,100,,,,,,", ",,,,,,,", "0.5,,200,STANDARD,,,,", ",100,,Standrd,,,,"]
    found = refused(tmp_path, cells)
    assert {place[1:]: problem.code for place, problem in found.items()} == {
        (2, "rate_per_mw_day", "100.00"): "contradictory_terms",
        (3, "revenue_share", None): "contradictory_terms",
        (4, "rate_per_mwh", "200.00"): "contradictory_terms",
        (4, "tier_schedule", "STANDARD"): "contradictory_terms",
        (5, "tier_schedule", "Standrd"): "unknown_tier_schedule",
    }
    assert "Did you mean STANDARD?" in found["contributor_terms.csv", 5, "tier_schedule", "Standrd"].fix


def test_a_shares_terms_are_refused_beside_a_rate(tmp_path):
    found = refused(tmp_path, [",100,,,site,,,", ",100,,,,0.5,,"])
    assert {place[1:3] for place in found} == {(2, "shortfall_basis"), (3, "charge_cap_share")}
    assert all("goes only with a share" in problem.message for problem in found.values())


def test_a_percentage_is_not_read_as_a_fraction_nor_an_end_before_its_start(tmp_path):
    cells = ["0.5,,,,,,10,", "0.5,,,,,,10%,", "0.5,,,,,,,2024-04-30"]
    found = refused(tmp_path, cells, TIERS + "STANDARD,90,1\n")
    fixes = {place[1:]: problem.fix for place, problem in found.items()}
    assert fixes.keys() == {
        (2, "holdback_share", "10"),
        (3, "holdback_share", "10%"),
        (4, "last_date", "2024-04-30"),
        (3, "from_ratio", "90"),
    }
    assert fixes[2, "holdback_share", "10"].endswith("as a fraction: 0.1.")
    assert fixes[3, "from_ratio", "90"].endswith("as a fraction: 0.9.")


def test_an_unknown_column_is_a_warning_in_the_terms_and_a_note_elsewhere(tmp_path):
    terms = "meter_id,first_date,customer_id,nominated_mw,revenue_share,Bonus,Retainage\nGEN,2024-05-01,C,1,0.5,9,0.1\n"
    warehouse = settle(tmp_path, terms, "tier_schedule,from_ratio,factor,remark\nS,0,1,x\n")
    query = "select severity, code, column_name from marts.findings where code like '%column%' order by all"
    assert rows(warehouse, query) == [
        ("info", "extra_columns", "remark"),
        ("warning", "unknown_column", "Bonus"),
        ("warning", "unknown_column", "Retainage"),
    ]


def test_headings_with_units_are_read_and_a_tier_under_a_misspelt_schedule_is_a_warning(tmp_path):
    terms = "Meter,First Date,Customer,Nominated (MW),Rate ($/MWh),Rate ($/MW-day),Tier Schedule\n"
    tiers = TIERS + "Standard,0.9,1\nSTANDRD,1.1,1\nSTANDARD2,0,1\nSTANDARD2,1,1\n"
    warehouse = settle(tmp_path, terms + "GEN,2024-05-01,C,2,$120,$85.50,STANDARD\n", tiers)
    assert rows(warehouse, "select amount from marts.customer_site_lines") == [(2 * 85.5 * 22,)]
    query = (
        "select severity, value from marts.findings where code = 'unused_tier_schedule' order by source_line"
    )
    assert rows(warehouse, query) == [("warning", "Standard"), ("warning", "STANDRD"), ("info", "STANDARD2")]
