import pytest

from tests.orchestration.runs import (
    checks_of,
    execute_checks,
    failed,
    materialize,
    metadata_of,
    rows_of,
    shown,
)
from tests.support.commands import rows

LINES = "from marts.settlement_lines order by line_id"
# UCAP is 9 MW, which is on the flat part of demand.
SUMMER_AUCTION = {
    "qualification_requests": "obligation_period,resource_id,icap_mw,eford\n2025-summer,GEN,10,0.1\n",
    "auction_parameters": "obligation_period,target_mw,reference_price,max_price\n2025-summer,100,400,500\n",
    "auction_offers": "resource_id,obligation_period,offer_id,quantity_mw,price\n"
    "GEN,2025-summer,FITS,9,100\nGEN,2025-summer,TOO_BIG,10,90\n",
}


@pytest.mark.lengthy
def test_two_obligation_periods_clear_once_and_leave_the_settlement_alone(settled, backfill):
    for name, text in SUMMER_AUCTION.items():
        (settled.extracts / f"{name}.csv").write_text(text)
    result = materialize("2025-summer", "2025-winter", job="clear_auction")
    assert result.success
    awards = "select offer_id, cleared_ucap_mw, price from marts.auction_awards"
    assert rows(settled.warehouse, awards) == [("FITS", 9, 500)]
    assert metadata_of(result, "auction")["2025-summer"]["offer_outcomes"] == 2
    assert (failed(result, "2025-summer"), failed(result, "2025-winter")) == ({"no_warnings": "WARN"}, {})
    assert "Nothing was cleared" in checks_of(result, "2025-winter")["auction_holds"].description
    assert checks_of(result, "2025-summer")["auction_holds"].description == "2025-summer: Passed."
    assert sorted(metadata_of(result, "auction")) == ["2025-summer", "2025-winter"]
    assert set(checks_of(result, "2025-winter")) == {"extracts_accepted", "auction_holds", "no_warnings"}
    assert rows(settled.warehouse, "select count(*) from ledger.runs where command = 'auction'") == [(1,)]
    assert rows(settled.warehouse, LINES) == rows(backfill.warehouse, LINES)

    (settled.extracts / "holidays.csv").write_text("holiday_date\nChristmas\n")
    again = execute_checks("clear_auction", "auction", ["extracts_accepted", "auction_holds"])
    assert {name: each.passed for name, each in checks_of(again, "2025-summer").items()} == {
        "extracts_accepted": False
    }


def test_refused_extracts_fail_the_periods_check_and_no_other(unsettled, instance):
    (unsettled.extracts / "holidays.csv").write_text("holiday_date\nChristmas\n")
    result = materialize("2025-summer", job="clear_auction", instance=instance)
    assert not result.success
    assert shown(instance, "2025-summer") == {"auction:extracts_accepted": "FAILED"}
    assert failed(result, "2025-summer") == {"extracts_accepted": "ERROR"}
    assert rows_of(result, "2025-summer", "extracts_accepted")[0]["place"].startswith("holidays.csv, line 2")
    assert not unsettled.warehouse.exists()
