"""The deadlines as a calendar, and as the statements that arrive move them."""

from datetime import date

import pytest
from icalendar import Calendar

from tests.support.commands import invoke, rows
from tests.support.warehouses import write_files

ODD = "Pine; Fir, and Ébène\\n"
FILES = {
    "resources.csv": f"""resource_id,participant_id,zone,resource_type
G1,"{ODD}",West,generation
G2,"{ODD}",West,generation
G3,RIVAL,West,generation
""",
    "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n"
    + "".join(f"2024-summer,G{number},10,90\n" for number in (1, 2, 3)),
    "testing_windows.csv": "first_date,last_date\n2024-06-10,2024-06-14\n",
    "auction_dates.csv": "year,offers_open_date\n2025,2024-11-27\n",
}


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = tmp_path_factory.mktemp("deadlines")
    invoke(
        folder / "warehouse.duckdb", "run", write_files(folder / "extracts", FILES), "--through", "2024-05"
    )
    return folder / "warehouse.duckdb"


def events(warehouse, folder, *options):
    invoke(warehouse, "export", folder, "--format", "ics", *options)
    calendar = Calendar.from_ical((folder / "deadlines.ics").read_bytes())
    return {str(event["summary"]): event for event in calendar.events}


def test_a_participants_resources_share_an_event_that_lasts_the_day(warehouse, tmp_path):
    found = events(warehouse, tmp_path, "--participant", ODD)
    event = found[f"Last day for the capacity test: {ODD}, the testing window of 2024-06-10"]
    assert (event.start, event.end) == (date(2024, 6, 14), date(2024, 6, 15))
    assert str(event["description"]).startswith("Resources: G1, G2\n")
    assert "Ch. 7 ss. 19.4.11A" in event["description"]
    assert found[f"Last day to post prudential support: {ODD}, 2024-summer (draft)"].start == date(2024, 3, 2)
    assert b"RIVAL" not in (tmp_path / "deadlines.ics").read_bytes()


def test_months_not_yet_settled_have_their_statement_days(warehouse, tmp_path):
    found = events(warehouse, tmp_path, "--participant", "RIVAL")
    # 11 November is a holiday.
    assert found["The preliminary statement of the month's end is due: RIVAL, 2024-10"].start == date(
        2024, 11, 15
    )
    assert all(
        "2024-05" in summary
        for summary in events(warehouse, tmp_path, "--period", "2024-05")
        if "statement" in summary
    )


def test_one_deadline_on_two_days_is_two_events(tmp_path):
    tests = "resource_id,test_date,notice_date,delivered_mw,reduction_date\n"
    tests += "G1,2024-06-12,2024-06-20,1,2024-08-01\nG2,2024-06-12,2024-06-20,1,2024-08-06\n"
    warehouse = tmp_path / "warehouse.duckdb"
    resources = FILES["resources.csv"].replace("generation", "hdr_ci")
    extracts = write_files(
        tmp_path / "in", {**FILES, "resources.csv": resources, "capacity_tests.csv": tests}
    )
    invoke(warehouse, "run", extracts, "--through", "2024-06")
    invoke(warehouse, "export", tmp_path, "--format", "ics")
    found = Calendar.from_ical((tmp_path / "deadlines.ics").read_bytes()).events
    cuts = [event.start for event in found if event["summary"].startswith("A failed test")]
    assert cuts == [date(2024, 8, 1), date(2024, 8, 6)]
    assert len({event["uid"] for event in found}) == len(found)


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_moved_date_keeps_its_event_and_each_command_keeps_the_others_deadlines(tmp_path):
    warehouse, extracts = tmp_path / "warehouse.duckdb", write_files(tmp_path / "extracts", FILES)
    deposit = "Last day to post the auction deposit: the auction for 2025-26"
    disagree = "Last day to disagree with the statement: RIVAL, 2024-05 (assumed)"
    invoke(warehouse, "auction", extracts)
    assert events(warehouse, tmp_path)[deposit].start == date(2024, 11, 20)

    invoke(warehouse, "run", extracts, "--through", "2024-05")
    before = events(warehouse, tmp_path)
    assert before[disagree].start == date(2024, 6, 28)
    assert len({event["uid"] for event in before.values()}) == len(before)

    write_files(
        tmp_path, {"theirs.csv": "billing_period,participant_id,charge,amount\n2024-05,RIVAL,CAAP,1\n"}
    )
    invoke(warehouse, "reconcile", tmp_path / "theirs.csv", "--statement-date", "2024-06-18", status=1)
    invoke(warehouse, "run", extracts, "--through", "2024-05")
    invoke(warehouse, "auction", extracts)
    after = events(warehouse, tmp_path)
    assert after.keys() == before.keys() >= {deposit}
    assert after[disagree].start == date(2024, 7, 3)
    assert rows(warehouse, "select distinct last_day_to_file from marts.reconciliation") == [
        (date(2024, 7, 3),)
    ]
    assert after[disagree]["uid"] == before[disagree]["uid"]
    assert after[disagree]["sequence"] > before[disagree]["sequence"]


@pytest.mark.parametrize("options", [["--table", "deadlines"], ["--customers"], ["--auction-reports"]])
def test_the_calendar_is_written_alone(warehouse, tmp_path, options):
    assert "one of them at a time" in invoke(
        warehouse, "export", tmp_path, "--format", "ics", *options, status=2
    )
    assert list(tmp_path.iterdir()) == []


def test_reports_need_an_auction(warehouse, tmp_path):
    assert "Use `capsettle auction`" in invoke(warehouse, "export", tmp_path, "--auction-reports", status=2)


def test_a_buyout_is_not_accepted_before_it_is_asked_for(tmp_path):
    buyout = "buyout_id,obligation_period,resource_id,mw,accepted_date,effective_date,requested_date\n"
    files = {**FILES, "buyouts.csv": f"{buyout}B,2024-summer,G1,1,2024-06-10,2024-08-01,2024-07-10\n"}
    output = invoke(tmp_path / "warehouse.duckdb", "run", write_files(tmp_path / "in", files), status=2)
    assert (
        "line 2, column accepted_date, value '2024-06-10': This is before the row's requested_date" in output
    )
