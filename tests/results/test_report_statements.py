"""What the page says of statements: as issued, what has moved since, and what is disputed."""

from datetime import timedelta
from decimal import Decimal

import pytest
from playwright.sync_api import expect

from tests.results.names import FORMULA
from tests.results.outputs import text_of
from tests.results.pages import cells, choose, number, opened, shown
from tests.support.commands import invoke, rows

# 9.2 MW × $367.41 × June's CNPF of 1.5, for each of three days. The first was struck out after June was issued.
DAY_CHARGE = Decimal("-5070.26")


def test_a_month_says_whether_it_is_as_issued(page):
    choose(page, resource="CATNAP_NIAGARA", period="2024-summer")
    assert page.locator("#months th").all_text_contents()[1:3] == [
        "May 2024Not issued",
        "Jun 2024Changed since v1",
    ]
    june = {name: number(amounts[1]) for name, *amounts in cells(page, "#months")}
    # 9.2 MW × $367.41 × 20 business days.
    assert june["Net as last issued for Summer 2024"] == Decimal("67603.44") + 3 * DAY_CHARGE
    assert (june["Net amount"], june["Change since"]) == (Decimal("67603.44") + 2 * DAY_CHARGE, -DAY_CHARGE)
    choose(page, resource=FORMULA, period="2024-summer")
    assert page.locator("#months th").all_text_contents()[2] == "Jun 2024Same as v1"


def test_a_pending_adjustment_has_all_of_its_charges_lines(page):
    choose(page, resource="CATNAP_NIAGARA")
    [[*_, changed, issued, now, adjustment]] = cells(page, "#adjustments")
    assert [*map(number, (changed, issued, now, adjustment))] == [
        1,
        3 * DAY_CHARGE,
        2 * DAY_CHARGE,
        -DAY_CHARGE,
    ]


def test_the_bridge_names_the_cause_and_its_row(page):
    choose(page)
    assert [(name, number(amount)) for name, amount in cells(page, "#moves .steps")] == [
        ("Issued in version 1", 0),
        ("Standby notices", -DAY_CHARGE),
        ("Standby notices, in the uplift", DAY_CHARGE),
        ("Net change", 0),
        ("As last settled", 0),
    ]
    [[row, change, place]] = cells(page, "#moves .listing")
    assert ("2024-06-18" in row, change, place[:28]) == (True, "Removed", "was standby_notices.csv line")


def test_a_dispute_date_says_if_it_is_assumed_or_past(browser, month_end):
    with shown(browser, month_end.with_name("report.html")) as page:
        [(last_day,)] = rows(
            month_end,
            "select last_day_to_file from marts.reconciliation where resource_id = 'BIG_SMOKE_CLASS_A'",
        )
        for days, words in ((-3, "In 3 days"), (0, "Today"), (400, "Passed 400 days ago")):
            page.clock.set_fixed_time(f"{last_day + timedelta(days)}T12:00:00")
            choose(page, resource="BIG_SMOKE_CLASS_A", period="2024-06")
            said = f"{last_day}{words} Assumed"
            assert (cells(page, "#reconciliation")[0][-1], cells(page, "#disputes")[0][0]) == (said, said)


def test_a_disputed_difference_is_not_waiting_to_be_filed(page):
    choose(page, resource="CATNAP_NIAGARA", period="2024-06")
    assert cells(page, "#reconciliation")[0][-1] == "Dispute filed"
    [[name, _, status, claimed, recovered, outstanding]] = cells(page, "#disputes")
    assert (name, status) == ("D1disputes.csv line 2", "Filed")
    assert [*map(number, (claimed, recovered, outstanding))] == [-DAY_CHARGE, 0, -DAY_CHARGE]


@pytest.mark.lengthy
def test_a_former_participants_page_has_what_is_taken_back(browser, demo_copy):
    warehouse, resources = demo_copy / "warehouse.duckdb", demo_copy / "sample-extracts" / "resources.csv"
    invoke(warehouse, "issue", "2024-07")
    resources.write_bytes(resources.read_bytes().replace(b"MOONBEAM_POWER", b"BUYER"))
    invoke(warehouse, "run", resources.parent)
    with opened(browser, warehouse, demo_copy, "--participant", "MOONBEAM_POWER") as page:
        expect(page.locator("#adjustments")).to_contain_text("CEDAR_GAS")
        assert "BUYER" not in text_of(demo_copy / "report.html")
