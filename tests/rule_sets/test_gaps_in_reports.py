"""A gap in a public report is named, and is a warning only where its hour is needed."""

import pytest

from capsettle.auction import clear_auction
from capsettle.pipeline import settle
from tests.extracts.folders import generator_report, report
from tests.support.commands import rows
from tests.support.tables import values_of
from tests.support.warehouses import write_files

DAYS = values_of("2024-05-01..2024-06-30")


@pytest.fixture(scope="module")
def findings(tmp_path_factory):
    """The generators' report lacks a Saturday in May and a Wednesday in June, and demand lacks an hour at night."""
    folder = tmp_path_factory.mktemp("gaps")
    generators = [
        (day, "GEN", kind, [10] * 24)
        for day in DAYS
        if day not in ("2024-05-11", "2024-06-12")
        for kind in ("Capability", "Output")
    ]
    demand = [
        f"{day},{hour},0,9" for day in DAYS for hour in range(1, 25) if (day, hour) != ("2024-05-15", 3)
    ]
    files = {
        "resources.csv": "resource_id,participant_id,zone,resource_type\nGEN,OWNER,West,generation\n",
        "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n2024-summer,GEN,10,90\n",
        "qualification_requests.csv": "obligation_period,resource_id,icap_mw,technology\n2025-summer,GEN,10,hydro\n",
        "PUB_GenOutputCapabilityMonth.csv": generator_report(generators),
        "PUB_Demand.csv": report("Date,Hour,Market Demand,Ontario Demand", demand),
    }
    extracts, warehouse = write_files(folder / "extracts", files), folder / "warehouse.duckdb"
    settle(extracts, warehouse)
    clear_auction(extracts, warehouse)
    return rows(warehouse, "select severity, code, billing_period, message from marts.findings order by all")


def test_each_gap_is_a_note_that_names_its_hours(findings):
    notes = " ".join(
        message for severity, code, _, message in findings if (severity, code) == ("info", "missing_hours")
    )
    assert "no Ontario Demand for hour 3 of 2024-05-15." in notes
    assert "capability for hour 1 of 2024-05-11 to hour 24 of 2024-05-11, hour 1 of 2024-06-12 to" in notes


def test_only_the_month_and_the_auction_that_need_an_hour_are_warned(findings):
    expected = ("estimated_from_capability", "no_offers_on_day", "thin_history")
    warned = [row[1:] for row in findings if row[0] == "warning" and row[1] not in expected]
    assert [row[:2] for row in warned] == [
        ("missing_capability", "2024-06"),
        ("missing_output", "2025-summer"),
    ]
    assert "9 window hour(s)" in warned[0][2]
    assert "4 peak hour(s)" in warned[1][2]
    assert all("hour 13 of 2024-06-12" in row[2] for row in warned)
