from tests.orchestration.runs import checks_of, failed, materialize, metadata_of, rows_of
from tests.support.commands import rows

LINES = "from marts.settlement_lines order by line_id"


def test_two_obligation_periods_clear_once_and_leave_the_settlement_alone(settled, backfill):
    result = materialize("2025-summer", "2025-winter", job="clear_auction")
    assert result.success
    assert sorted(metadata_of(result, "auction")) == ["2025-summer", "2025-winter"]
    assert set(checks_of(result, "2025-winter")) == {"extracts_accepted", "auction_holds", "no_warnings"}
    assert rows(settled.warehouse, "select count(*) from ledger.runs where command = 'auction'") == [(1,)]
    assert rows(settled.warehouse, LINES) == rows(backfill.warehouse, LINES)


def test_refused_extracts_fail_the_periods_check(unsettled):
    (unsettled.extracts / "holidays.csv").write_text("holiday_date\nChristmas\n")
    result = materialize("2025-summer", job="clear_auction")
    assert not result.success
    assert failed(result, "2025-summer") == {"extracts_accepted": "ERROR"}
    assert rows_of(result, "2025-summer", "extracts_accepted")[0]["place"].startswith("holidays.csv, line 2")
    assert not unsettled.warehouse.exists()
