"""Which versions `diff` compares, what it prints, and what it says that it cannot tell."""

import json
import lzma
import shutil
from pathlib import Path

import pytest

from capsettle import Warehouse
from capsettle.ledger import copy_folder
from tests.changes.market import BUSINESS_DAYS, MAY, PRICE, amounts
from tests.support.commands import invoke, tamper

STORED = Path(__file__).parents[1] / "statements"


def test_the_page_says_who_and_why_and_cuts_long_lists(market):
    market.update("obligations", {"cleared_ucap_mw": 11}, resource_id="PEAKER")
    market.remove("energy_offers", trading_date="2024-05-15")
    market.update("contributor_terms", {"customer_id": "BAKERY[bold]"})
    market.run()
    market.issue(reason="New \x1b[2Jfigures")

    page = invoke(market.path, "diff", MAY, "--to", "2")
    lines = page.splitlines()
    assert lines[0] == "2024-05, from version 1 to version 2: 2 lines moved, by a net +1,080.00."
    assert lines[1].startswith("Version 1 (preliminary) was issued by Ana at ")
    assert lines[1].endswith("UTC: Month end")
    assert lines[2].endswith("UTC: New \\x1b[2Jfigures")
    assert lines[4:6] == [
        "obligations: +1,980.00 in 1 line",
        "  2024-summer, PEAKER: cleared_ucap_mw 10 → 11 (obligations.csv line 3)",
    ]
    # Three stages in each of the window's nine hours.
    assert "... and 22 more of energy_offers" in page
    assert "customer_id BAKERY → BAKERY[bold]" in page

    document = json.loads(invoke(market.path, "diff", MAY, "--to", "2", "--json"))
    assert document["total"] == "1080.00"
    assert [(each["causes"], each["amount"], len(each["inputs"])) for each in document["causes"]] == [
        (["obligations"], "1980.00", 1),
        (["energy_offers"], "-900.00", 27),
    ]
    assert "from version 2 to today: no line moved." in invoke(market.path, "diff", MAY)


def test_the_page_names_new_hands_a_lost_holiday_and_both_halves_of_a_key(market):
    market.update("resources", {"participant_id": "BUYER"}, resource_id="PEAKER")
    market.add("holidays", holiday_date="2024-07-01")
    market.update(
        "standing_offers", {"first_date": "2024-05-02"}, delivery_point="GEN", first_date="2024-05-01"
    )
    market.add("rule_overrides", parameter="hst_rate", value="0.15")
    market.run()

    page = [" ".join(line.split()) for line in invoke(market.path, "diff", MAY).splitlines()]
    before, after = BUSINESS_DAYS * 8 * PRICE, (BUSINESS_DAYS + 1) * 8 * PRICE
    assert {f"-{before:,}.00 CAAP PEAKER (OWNER)", f"+{after:,}.00 CAAP PEAKER (BUYER)"} <= {*page}
    assert "2024-05-20: removed (was built in)" in page
    assert not [line for line in page if "2024-07-01" in line or "hst_rate" in line or "unknown" in line]
    removed, added = (line for line in page if line.startswith("GEN, "))
    assert removed.startswith("GEN, 2024-05-01,")
    assert added.startswith("GEN, 2024-05-02,")
    # GEN is paid for the 20th, and charged as much for the 1st.
    totals = page[page.index("By participant:") + 1 :][:3]
    assert totals == [f"+{after:,}.00 BUYER", f"-{before:,}.00 OWNER", f"+{10 * PRICE}.00 AGGREGATOR"]


def test_a_parameter_that_a_charge_cannot_read_is_not_its_cause(market):
    tamper(
        market.path,
        """update reference.parameters set value = '0.15' where parameter = 'hst_rate';
        update charges.caap set amount = amount + 1 where resource_id = 'GEN';
        update marts.settlement_lines set amount = amount + 1 where resource_id = 'GEN' and charge = 'CAAP'""",
    )
    assert amounts(market.diff().causes) == {"unknown": 1}


@pytest.mark.parametrize(
    ("arguments", "fix"),
    [
        (["2024-06"], "Use `capsettle issue 2024-06`"),
        (["May"], "such as 2024-07"),
        ([MAY, "--from", "0"], "Its versions are 1."),
        ([MAY, "--to", "2"], "Its versions are 1."),
        ([MAY, "--to", "1"], "leave out --to"),
    ],
)
def test_what_cannot_be_compared_is_refused(market, arguments, fix):
    assert fix in invoke(market.path, "diff", *arguments, status=2)


def test_the_rules_are_named_only_if_the_sql_differs(market):
    tamper(
        market.path,
        """update charges.caap set amount = amount + 1 where resource_id = 'GEN';
        update marts.settlement_lines set amount = amount + 1 where resource_id = 'GEN' and charge = 'CAAP'""",
    )
    assert amounts(market.diff().causes) == {"unknown": 1}

    tamper(market.path, "update ledger.entries set sql_fingerprint = 'another' where command <> 'issue'")
    assert amounts(market.diff().causes) == {"rules": 1}


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_restored_ledger_compares_what_it_has_and_names_what_is_lost(market):
    for mw in (11, 13):
        market.update("obligations", {"cleared_ucap_mw": mw}, resource_id="GEN")
        market.run()
        market.issue()
    market.path.unlink()
    shutil.rmtree(next(copy_folder(market.path).glob("statement-2024-05-v2-*")))
    market.warehouse.restore(partial=True)

    assert "Version 2 of 2024-05 was issued, and is lost" in invoke(
        market.path, "diff", MAY, "--to", "3", status=1
    )
    assert "capsettle run" in invoke(market.path, "diff", MAY, status=2)
    found = market.diff(from_version=1, to_version=3)
    assert amounts(found.causes) == {"obligations": BUSINESS_DAYS * 3 * PRICE}
    assert ["is lost" in note for note in found.notes] == [True]


@pytest.fixture
def format_2(tmp_path):
    shutil.copytree(STORED / "format-2", tmp_path, dirs_exist_ok=True)
    (tmp_path / "warehouse.duckdb").write_bytes(lzma.decompress((tmp_path / "warehouse.xz").read_bytes()))
    return Warehouse(tmp_path / "warehouse.duckdb")


def test_format_2_is_compared_by_its_steps_as_it_stands(format_2):
    found = format_2.diff(MAY, to_version=2)

    # 10 MW, then 12 MW, for 22 business days at $100, of which the customer has 0.8.
    assert amounts(found.causes) == {"obligations": 4400}
    assert amounts(found.payouts) == {"obligations": 3520}
    [change] = found.causes[0].inputs
    assert (change.old.values, change.new.values, change.new.line) == ({"value": "10"}, {"value": "12"}, 2)
    assert "may have a cause that is not named" in found.notes[0]
    assert format_2.diff(MAY).causes == ()


def test_what_an_earlier_release_did_not_record_is_unknown_and_never_the_rules(format_2, tmp_path):
    (tmp_path / "extracts" / "holidays.csv").write_text("holiday_date\n2024-05-20\n2024-05-30\n")
    format_2.run(tmp_path / "extracts", through=MAY)

    assert amounts(format_2.diff(MAY).causes) == {"unknown": -12 * 100}


def test_with_the_same_files_an_earlier_releases_difference_is_the_rules(format_2, tmp_path):
    format_2.run(tmp_path / "extracts", through=MAY)
    tamper(
        format_2.path,
        "update charges.caap set amount = amount + 1; update marts.settlement_lines set amount = amount + 1",
    )

    assert amounts(format_2.diff(MAY).causes) == {"rules": 1}


def test_format_1_is_compared_by_its_steps(tmp_path):
    shutil.copytree(STORED / "format-1", tmp_path, dirs_exist_ok=True)
    warehouse = Warehouse(tmp_path / "warehouse.duckdb")
    warehouse.restore()

    found = warehouse.diff(MAY, to_version=2)
    # With no offers, each of the 22 days takes back the payment for the 2 MW more.
    assert amounts(found.causes) == {"obligations": 0}
    assert [line.adjustment for line in found.causes[0].lines] == [4400, *[-200] * 22]
    assert (found.old.issued_by, found.payouts) == (None, ())
