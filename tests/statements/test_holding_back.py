"""The warnings about a month itself, and accepting a warning for good."""

import re
from datetime import UTC, datetime

import pytest

from capsettle import NotIssued, Refusal, Warehouse, periods
from capsettle.project import PROJECT_DIR
from tests.support.commands import invoke, rows
from tests.support.warehouses import TINY_MARKET, TINY_PAYMENT, write_files

ACCEPTED = "code,billing_period,resource_id,reason\n"
STANDING_ONLY = {name: text for name, text in TINY_MARKET.items() if name != "energy_offers.csv"}
TYPO = {"energy_offers.csv": TINY_MARKET["energy_offers.csv"] + "GEN,2042-05-30,13,day_ahead,10,50\n"}


@pytest.fixture
def warehouse(tmp_path):
    return Warehouse(tmp_path / "warehouse.duckdb")


@pytest.fixture
def run(warehouse, tmp_path):
    return lambda files, **options: warehouse.settle(write_files(tmp_path / "extracts", files), **options)


@pytest.fixture
def set_clock(monkeypatch):
    def set_to(*moment):
        class Clock(datetime):
            @classmethod
            def now(cls, tz):
                return datetime(*moment, tzinfo=UTC).astimezone(tz)

        monkeypatch.setattr(periods, "datetime", Clock)

    return set_to


def found(warehouse, columns, where):
    return rows(warehouse.path, f"select {columns} from marts.findings where {where} order by all")


@pytest.mark.slow
def test_a_month_is_held_back_until_a_run_after_its_end_in_market_time(warehouse, run, set_clock):
    set_clock(2024, 6, 1, 4, 59)
    run(STANDING_ONLY, through="2024-06")
    assert found(warehouse, "code, billing_period", "severity = 'warning'") == [
        ("month_not_over", "2024-05"),
        ("month_not_over", "2024-06"),
    ]
    with pytest.raises(NotIssued, match="2024-05 was not over"):
        warehouse.issue("2024-05")

    set_clock(2024, 6, 1, 5, 0)
    assert not run({}, through="2024-06").is_unchanged
    statement = warehouse.issue("2024-05")
    assert (statement.total, statement.has_accepted_warnings) == (TINY_PAYMENT, False)


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_month_with_no_extracts_is_held_back_and_one_with_a_standing_offer_is_not(warehouse, run):
    run(STANDING_ONLY, through="2024-11")
    assert found(warehouse, "code, billing_period", "severity = 'warning'") == [
        ("month_without_extracts", "2024-11")
    ]
    with pytest.raises(NotIssued, match="month_without_extracts"):
        warehouse.issue("2024-11")


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_mistyped_year_is_named_and_locks_no_month(warehouse, run):
    assert run(TINY_MARKET | TYPO).through == "2024-05"
    assert found(warehouse, "code, source_file, source_line, column_name, value", "severity = 'warning'") == [
        ("lone_date", "energy_offers.csv", 3, "trading_date", "2042-05-30")
    ]
    with pytest.raises(NotIssued, match="lone_date"):
        warehouse.issue("2024-05")
    warehouse.issue("2024-05", accept_warnings=True)

    run(TINY_MARKET | {"obligations.csv": TINY_MARKET["obligations.csv"].replace(",90", ",100")})
    statement = warehouse.issue("2024-05")
    assert (statement.version, statement.total, statement.has_accepted_warnings) == (2, 22 * 10 * 100, False)


@pytest.mark.slow
@pytest.mark.lengthy
def test_lone_dates_of_any_extract_set_no_horizon_but_a_new_seasons_first_day_does(warehouse, run):
    strays = {
        "intertie_schedules.csv": "participant_id,intertie,trading_date,hour_ending,dqsi_mw\nP,NY,2025-05-30,1,0\n",
        "generator_capability.csv": "delivery_point,trading_date,hour_ending,mw\nGEN,2034-05-30,1,10\n",
        "loads.csv": "participant_id,delivery_point,billing_period,load_class,aqew_mwh\nL,LOAD,2042-05,b,5\n",
        "holidays.csv": "holiday_date\n2050-01-01\n",
    }
    assert run(TINY_MARKET | strays).through == "2024-05"
    assert found(warehouse, "value", "code = 'lone_date'") == [("2025-05-30",), ("2034-05-30",), ("2042-05",)]

    assert run({}, through="2025-05").through == "2025-05"
    assert found(warehouse, "value", "code = 'lone_date'") == [("2034-05-30",), ("2042-05",)]

    next_summer = {"obligations.csv": TINY_MARKET["obligations.csv"] + "2025-summer,GEN,10,90\n"}
    assert run(next_summer).through == "2025-05"


@pytest.mark.slow
def test_a_mistyped_year_is_not_believed_for_its_rows_nor_for_its_days(warehouse, run):
    offers = TINY_MARKET["energy_offers.csv"]
    hours = "".join(f"GEN,2042-05-30,{hour},day_ahead,10,50\n" for hour in range(1, 25))
    assert run(TINY_MARKET | {"energy_offers.csv": offers + hours}).through == "2024-05"
    assert found(warehouse, "value", "code = 'lone_date'") == [("2042-05-30",)]

    days = "".join(f"GEN,2042-05-{day},1,day_ahead,10,50\n" for day in range(10, 15))
    assert run({"energy_offers.csv": offers + days}).through == "2024-05"
    assert len(found(warehouse, "value", "code = 'lone_date'")) == 5


@pytest.mark.slow
@pytest.mark.lengthy
def test_what_is_entered_ahead_of_a_season_is_no_lone_date(warehouse, run, set_clock):
    set_clock(2024, 7, 1)
    offers = TINY_MARKET["standing_offers.csv"]
    next_summer = offers.splitlines()[1].replace("2024", "2025") + "\n"
    run(TINY_MARKET | {"standing_offers.csv": offers + next_summer})
    assert found(warehouse, "code", "severity = 'warning'") == []

    from_june = {"standing_offers.csv": offers + next_summer.replace("05-01", "06-01")}
    run(from_june)
    assert found(warehouse, "value", "code = 'lone_date'") == [("2025-06-01",)]
    run({"obligations.csv": TINY_MARKET["obligations.csv"] + "2025-summer,GEN,10,90\n"})
    assert found(warehouse, "code", "severity = 'warning'") == []


@pytest.mark.slow
def test_a_lone_date_is_accepted_only_by_its_own_month(warehouse, run):
    files = {
        "energy_offers.csv": TYPO["energy_offers.csv"] + "GEN,2044-05-30,13,day_ahead,10,50\n",
        "accepted_findings.csv": ACCEPTED + "lone_date,,,Any\nlone_date,2042-05,,It is right\n",
    }
    run(TINY_MARKET | files)
    assert found(warehouse, "value, accepted_reason", "code = 'lone_date'") == [
        ("2042-05-30", "It is right"),
        ("2044-05-30", None),
    ]
    assert found(warehouse, "source_line", "code = 'nothing_to_accept'") == [(2,)]


@pytest.mark.slow
def test_an_accepted_warning_holds_nothing_back_and_the_statement_records_why(warehouse, run, tmp_path):
    idle = {
        "resources.csv": TINY_MARKET["resources.csv"] + "IDLE,OWNER,West,generation\n",
        "obligations.csv": TINY_MARKET["obligations.csv"] + "2024-summer,IDLE,1,90\n",
        "notes.csv": "a,b\n1,2\n",
        "accepted_findings.csv": ACCEPTED
        + "no_offers_in_month,2024-05,,Any resource\n"
        + "No_Offers_In_Month,2024-05,IDLE,It's mothballed\n"
        + "no_offers_in_month,,GEN,Matches nothing\n"
        + "unused_file,,,Our own notes\n",
    }
    extracts = write_files(tmp_path / "extracts", TINY_MARKET | idle)
    printed = invoke(warehouse.path, "run", extracts, "--through", "2024-06")
    assert re.findall(r"^(warning|accepted) (\w+) \(1\)", printed, re.MULTILINE) == [
        ("warning", "no_offers_in_month"),
        ("accepted", "no_offers_in_month"),
        ("accepted", "unused_file"),
    ]
    assert found(warehouse, "severity, source_line", "code = 'nothing_to_accept'") == [("info", 4)]
    with pytest.raises(NotIssued, match="no_offers_in_month"):
        warehouse.issue("2024-06")
    assert warehouse.issue("2024-05").has_accepted_warnings
    assert rows(warehouse.path, "select code, reason from ledger.statement_warnings order by all") == [
        ("no_offers_in_month", "It's mothballed"),
        ("unused_file", "Our own notes"),
    ]

    run({"accepted_findings.csv": ACCEPTED + "no_offers_in_month,,,Reworded\n"}, through="2024-06")
    assert warehouse.issue("2024-05") is None
    run({"accepted_findings.csv": ACCEPTED}, through="2024-06")
    assert found(warehouse, "code", "code = 'extract_emptied' or accepted_reason is not null") == []


def test_an_unknown_code_and_an_errors_are_refused(run):
    accepted = ACCEPTED + "no_offer_in_month,,,A slip\nunknown_resource,,,Let it be\n"
    with pytest.raises(Refusal) as raised:
        run(TINY_MARKET | {"accepted_findings.csv": accepted})
    slip, error = raised.value.problems
    assert (slip.file, slip.line, slip.column) == ("accepted_findings.csv", 2, "code")
    assert "no_offers_in_month" in slip.fix
    assert (error.value, error.message) == (
        "unknown_resource",
        "This is an error, and only a warning can be accepted.",
    )


def test_each_of_the_readers_warnings_is_a_code_that_can_be_accepted():
    source = "".join(
        path.read_text(encoding="utf-8") for path in (PROJECT_DIR / "capsettle/extracts").rglob("*.py")
    )
    codes = re.findall(r'"warning",\s+(?:Problem\()?"(\w+)"', source)
    listed = (PROJECT_DIR / "models/findings/finding_codes.sql").read_text(encoding="utf-8")
    assert "unused_file" in codes
    assert [code for code in codes if code != "info" and f"'{code}'" not in listed] == []
