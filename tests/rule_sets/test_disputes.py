"""A dispute in the renewed market says what our own amount rests on."""

from tests.rule_sets.market import MARKET
from tests.support.commands import invoke
from tests.support.warehouses import write_files


def test_a_notice_cautions_on_a_price_still_to_come_and_on_a_reported_formula(tmp_path):
    warehouse = tmp_path / "warehouse.duckdb"
    files = {name: text for name, text in MARKET.items() if name != "lfda_rates.csv"}
    invoke(warehouse, "run", write_files(tmp_path / "extracts", files), "--through", "2026-05")
    # By the earlier formula the buy-out costs 0.5 × 4 × 90 × 20, and an LFDA of 3 leaves (500 − 203) × 10.
    statement = "resource_id,charge,billing_period,amount\nGEN,CABOC,2026-05,-3600\nDR,CAEOP,2026-05,2970\n"
    received = write_files(tmp_path, {"ieso.csv": statement}) / "ieso.csv"

    shown, *notices = invoke(warehouse, "reconcile", received, "--dispute", "all", status=1).split(
        "DRAFT NOTICE"
    )

    assert "likely cause: The IESO used the buy-out formula of 2024" in shown
    assert "Check before disputing: The LFDA of hour 17 of 2026-05-01 is still to come" in shown
    heads = [notice.partition("Evidence:")[0] for notice in notices]
    [buyout], [emergency] = ([head for head in heads if charge in head] for charge in ("CABOC", "CAEOP"))
    assert "capacity_2026 (reported), not by the text in force" in buyout
    assert "LFDA" not in buyout
    assert "LFDA of hour 17" in emergency
    assert "HOEP" not in "".join(notices)
