"""The auction for 2026-27 on its published quantities, from the command to what settlement and forecasts read."""

import csv
import shutil
from decimal import Decimal

import pytest

from capsettle.auction import award_payments
from capsettle.pipeline.past_obligations import load_past_obligations
from capsettle.problems import Refusal
from capsettle.warehouse import connect
from tests.support.commands import invoke, rows
from tests.support.warehouses import write_files

SUMMER = "2026-summer"
# May to October 2026 have 131 weekdays, of which 6 are holidays.
SUMMER_DAYS = 125
OBLIGATIONS = "obligation_period,resource_id,cleared_ucap_mw\n"
FILES = {
    "resources.csv": """resource_id,participant_id,zone,resource_type,is_virtual
FLEET,P,West,hdr_ci,
VIRTUAL,P,East,hdr_ci,true
TAKER,P,West,generation,
REFUSED,P,West,generation,
""",
    "qualification_requests.csv": """obligation_period,resource_id,icap_mw,derate_factor
2026-summer,FLEET,2000,
2026-summer,VIRTUAL,50,
2026-summer,TAKER,50,0.8
2026-summer,REFUSED,50,0.8
2026-winter,FLEET,2000,
""",
    "auction_parameters.csv": """obligation_period,target_mw,reference_price,max_price,default_offer_cap
2026-summer,1800,663.37,995.06,900
2026-winter,1200,663.37,995.06,900
""",
    "auction_limits.csv": "obligation_period,area,max_virtual_mw\n2026-summer,East,32.8\n",
    "auction_offers.csv": """resource_id,obligation_period,offer_id,quantity_mw,price,is_partial
FLEET,2026-summer,A,1800,0,
VIRTUAL,2026-summer,A,50,100,true
FLEET,2026-winter,A,1125.3,0,
""",
    "transfer_requests.csv": """transfer_id,obligation_period,from_resource_id,to_resource_id,mw,requested_at
ONE,2026-summer,FLEET,TAKER,10,2026-01-01 09:00
TWO,2026-summer,FLEET,TAKER,10,2026-01-02 09:00
TOO_MUCH,2026-summer,FLEET,REFUSED,45,2026-01-03 09:00
""",
    "rule_overrides.csv": "parameter,obligation_period,value\nVirtual limit sets price,2026-summer,true\n",
}


@pytest.fixture(scope="module")
def extracts(tmp_path_factory):
    return write_files(tmp_path_factory.mktemp("current-auction"), FILES)


@pytest.fixture(scope="module")
def cleared(extracts, tmp_path_factory):
    """The folder of its warehouse and written extracts, and what the command printed."""
    folder = tmp_path_factory.mktemp("current-results")
    return folder, invoke(folder / "warehouse.duckdb", "auction", extracts, "--write-obligations", folder)


def test_the_published_quantities_give_the_published_prices(cleared):
    """The results are from Power Advisory's note on the 2025 auction. The reference price is fitted."""
    query = "select cleared_mw, price from marts.auction_results order by obligation_period"
    assert rows(cleared[0] / "warehouse.duckdb", query) == [
        (Decimal("1832.8"), Decimal("645.24")),
        (Decimal("1125.3"), Decimal("725.31")),
    ]


def test_the_summary_gives_each_seasons_rule_set_and_basis(cleared):
    assert cleared[1].count("auction_2026 (reported)") == 2


def test_an_approved_transferee_that_cleared_nothing_is_written_with_its_factor(cleared):
    with (cleared[0] / "obligations.csv").open(encoding="utf-8-sig", newline="") as file:
        written = [row for row in csv.DictReader(file) if row["obligation_period"] == SUMMER]
    assert [
        (row["resource_id"], Decimal(row["cleared_ucap_mw"]), Decimal(row["derate_factor"]), row["price"])
        for row in written
    ] == [("FLEET", 1800, 1, ""), ("TAKER", 0, Decimal("0.8"), ""), ("VIRTUAL", Decimal("32.8"), 1, "100.00")]


def test_award_payments_follow_an_override_that_beats_the_users_own(extracts, cleared):
    query = "select availability_payment from marts.auction_awards where resource_id = 'VIRTUAL'"
    assert rows(cleared[0] / "warehouse.duckdb", query) == [(Decimal("32.8") * 100 * SUMMER_DAYS,)]
    assert award_payments(extracts, SUMMER, {"virtual_limit_sets_price": "false"}) == {
        "FLEET": 1800 * Decimal("645.24") * SUMMER_DAYS,
        "VIRTUAL": Decimal("32.8") * Decimal("645.24") * SUMMER_DAYS,
    }


def test_award_payments_are_none_without_an_auction_of_that_period(extracts, tmp_path):
    assert award_payments(tmp_path, SUMMER, {}) is None
    assert award_payments(extracts, "2027-summer", {}) is None


def test_award_payments_refuse_a_bad_override(extracts):
    with pytest.raises(Refusal, match="tie_rule cannot take this value"):
        award_payments(extracts, SUMMER, {"tie_rule": "1999"})


def test_faulty_obligations_refuse_nothing_and_are_a_warning_for_a_load(extracts, tmp_path):
    folder = shutil.copytree(extracts, tmp_path / "extracts")
    for name, text in {
        "obligations": OBLIGATIONS + "2025-summer,LOAD,lots\n",
        "resources_more": "resource_id,participant_id,zone,resource_type\nLOAD,P,West,dispatchable_load\n",
        "qualification_requests_more": "obligation_period,resource_id,icap_mw\n2026-summer,LOAD,10\n",
        "standing_offers": "delivery_point,first_date,first_hour,last_hour,quantity_mw,price\n"
        "LOAD,2025-10-31,13,21,10,900\n",
        "ontario_demand": "trading_date,hour_ending,mw\n"
        + "".join(f"2025-10-31,{n},1\n" for n in range(13, 22)),
    }.items():
        (folder / f"{name}.csv").write_text(text)
    invoke(tmp_path / "warehouse.duckdb", "auction", folder)
    query = (
        "select severity, resource_id, source_file, source_line, column_name, value from marts.findings "
        "where code = 'obligations_not_read'"
    )
    assert rows(tmp_path / "warehouse.duckdb", query) == [
        ("warning", "LOAD", "obligations.csv", 2, "cleared_ucap_mw", "lots")
    ]


@pytest.mark.parametrize(
    ("again", "copied", "faults"), [(5, [(5,)], []), (6, [], [("obligations_b.csv", 2)])]
)
def test_a_second_file_may_repeat_an_obligation_but_not_contradict_it(tmp_path, again, copied, faults):
    (tmp_path / "obligations_a.csv").write_text(f"{OBLIGATIONS}2025-summer,LOAD,5\n")
    (tmp_path / "obligations_b.csv").write_text(f"{OBLIGATIONS}2025-summer,LOAD,{again}\n")
    database = tmp_path / "loaded.duckdb"
    with connect(database) as connection:
        connection.execute("create schema raw_auction")
        load_past_obligations(connection, tmp_path)
    assert rows(database, "select cleared_ucap_mw from raw_auction.obligations") == copied
    assert rows(database, "select source_file, source_line from raw_auction.obligation_problems") == faults
