"""Payouts through a restatement, and each customer's statement."""

import csv
from decimal import Decimal

import pytest

from tests.support.commands import invoke, rows
from tests.support.warehouses import TINY_MARKET, write_files

TERMS = "meter_id,first_date,customer_id,nominated_mw,revenue_share\n"
PAYOUTS = "select customer_id, amount, previous_amount, adjustment, version from marts.contributor_payouts order by all"


def statements(warehouse, folder):
    invoke(warehouse, "export", folder, "--customers")
    return {
        path.name: [
            (row["customer_id"], row["status"], Decimal(row["amount"]), Decimal(row["adjustment"]))
            for row in csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines())
        ]
        for path in folder.iterdir()
    }


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_restated_month_shows_each_customers_adjustment(tmp_path):
    warehouse = tmp_path / "warehouse.duckdb"
    extracts = write_files(
        tmp_path / "extracts",
        {
            **TINY_MARKET,
            "contributors.csv": "meter_id,first_date,resource_id\nA,2024-05-01,GEN\nB,2024-05-01,GEN\n",
            "contributor_terms.csv": TERMS + "A,2024-05-01,=ANN,3,0.5\nB,2024-05-01,O'Neil,1,1\n",
        },
    )
    invoke(warehouse, "run", extracts)
    invoke(warehouse, "issue", "2024-05")
    # $19,800 is shared 3 to 1.
    first = [("=ANN", 7425, 0, 7425, 1), ("O'Neil", 4950, 0, 4950, 1), (None, 7425, 0, 7425, 1)]
    assert rows(warehouse, PAYOUTS) == first

    # Meter B turns out to be another's. No settlement line changes.
    write_files(extracts, {"contributor_terms.csv": TERMS + "A,2024-05-01,=ANN,3,0.5\nB,2024-05-01,CY,2,1\n"})
    invoke(warehouse, "run", extracts)
    second = [
        ("=ANN", 5940, 7425, -1485),
        ("CY", 7920, 0, 7920),
        ("O'Neil", 0, 4950, -4950),
        (None, 5940, 7425, -1485),
    ]
    assert rows(warehouse, PAYOUTS) == [(*row, None) for row in second]

    assert "issued_terms_gone" in invoke(warehouse, "issue", "2024-05", status=1)
    assert "Issued version 2" in invoke(warehouse, "issue", "2024-05", "--accept-warnings")
    assert "Nothing has changed" in invoke(warehouse, "issue", "2024-05")
    warehouse.unlink()
    invoke(warehouse, "restore")
    invoke(warehouse, "run", extracts)
    assert rows(warehouse, PAYOUTS) == [(*row, 2) for row in second]
    assert statements(warehouse, tmp_path / "out") == {
        "payouts__ANN.csv": [("'=ANN", "version 2", 5940, -1485)],
        "payouts_CY.csv": [("CY", "version 2", 7920, 7920)],
        "payouts_O_Neil.csv": [("O'Neil", "version 2", 0, -4950)],
    }


def test_statements_can_be_narrowed_to_one_aggregator_and_month(demo_folder, tmp_path):
    options = ["export", tmp_path, "--customers", "--period", "2024-07", "--participant"]
    invoke(demo_folder / "warehouse.duckdb", *options, "CATNAP_RESPONSE")
    text = (tmp_path / "payouts_MARZIPAN_GROCERS.csv").read_text(encoding="utf-8-sig")
    assert {(row["billing_period"], row["meter_id"]) for row in csv.DictReader(text.splitlines())} == {
        ("2024-07", f"CATNAP_{zone}_STORES") for zone in ("WEST", "NIAGARA", "ESSA")
    }
    assert "no_payouts" in invoke(demo_folder / "warehouse.duckdb", *options, "MOONBEAM_POWER", status=2)
