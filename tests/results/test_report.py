"""The page's sections, as a browser shows them."""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect

from capsettle.pipeline.ownership import drop_settlement_tables
from capsettle.report import subjects
from capsettle.warehouse import connect
from tests.results.names import FORMULA, MARKUP, QUOTE, RENAMED, SCRIPT
from tests.results.pages import PHONE, cells, choose, headings, marks, number, opened
from tests.support.commands import invoke, rows, tamper


def test_every_subject_is_drawn(page):
    choose(page)
    assert headings(page) == [
        *(
            "Net amount",
            "Months",
            "Who was charged",
            "Availability",
            "Activations",
            "Sites",
            "Meter exceptions",
        ),
        *(
            "Capacity tests",
            "Customers",
            "Findings",
            "What moved",
            "Pending adjustments",
            "Reconciliation",
            "Disputes",
        ),
        *("Next deadlines", "Auction", "Rules"),
    ]
    assert page.locator(".chart").count() == page.locator(".chart:has(svg .mark)").count() > 10


def test_the_months_equal_the_warehouses(page, month_end):
    choose(page)
    shown = [
        number(cell)
        for name, *months, _ in cells(page, "#months")
        if name == "Net of all lines"
        for cell in months
    ]
    query = "select sum(amount) from marts.settlement_lines group by billing_period order by billing_period"
    assert shown == [net for (net,) in rows(month_end, query)]


@pytest.mark.parametrize(
    ("choices", "condition"),
    [
        ({}, "true"),
        ({"participant": QUOTE}, "participant_id = 'O''Neil'"),
        (
            {"participant": QUOTE, "resource": FORMULA, "period": "2024-08"},
            "resource_id = '=1+1' and billing_period = '2024-08'",
        ),
    ],
)
def test_totals_equal_the_warehouses(page, month_end, choices, condition):
    choose(page, **choices)
    query = f"""select charge_name || charge, sum(amount) from marts.settlement_lines
        join marts.dim_charges using (charge) where {condition} group by all"""
    expected = dict(rows(month_end, query))
    *steps, (_, net) = cells(page, "#net")
    assert {name: number(amount) for name, amount in steps if not name.startswith("Net")} == expected
    assert number(net) == sum(expected.values())


def test_an_outage_shows_for_its_resource(page):
    choose(page, participant=QUOTE, resource=FORMULA)
    assert "Activations" not in headings(page)
    # Ten days of nine hours, graded as more than half short.
    assert page.locator("#availability .chart .sign").all_text_contents() == ["×"] * 90


def test_the_auctions_curves_are_the_warehouses(page, month_end):
    choose(page, period="2024-08")
    demand, supply, cleared = marks(page, "#auction .chart")
    for mark, query in (
        (demand, "select mw, price from marts.demand_curve"),
        (supply, "select cumulative_mw, price from marts.supply_curve"),
        (cleared, "select cleared_mw, price from marts.auction_results"),
    ):
        points = rows(
            month_end, f"from ({query} where obligation_period = '2024-summer') t(mw, p) where mw >= 0"
        )
        drawn = map(tuple, mark.get("line") or [mark["dot"]])
        assert {(float(mw), float(price)) for mw, price in points} <= set(drawn)


def test_a_waterfalls_bars_are_drawn_to_its_axis(page):
    choose(page, resource=FORMULA, period="2024-08")
    # A payment for 21 days, and a charge of twice as much for 10.
    paid, charged, net = (bar.bounding_box() for bar in page.locator("#net rect").all())
    assert charged["width"] / paid["width"] == pytest.approx(20 / 21, rel=0.001)
    assert charged["x"] == pytest.approx(net["x"] + net["width"], abs=0.1)
    ticks = {each.text_content(): each.bounding_box() for each in page.locator("#net text.middle").all()}
    middle = ticks["$400K"]["x"] + ticks["$400K"]["width"] / 2
    assert (middle - paid["x"]) / paid["width"] == pytest.approx(400_000 / (84.5 * 367.41 * 21), rel=0.01)


def test_odd_names_stay_text(page):
    choose(page)
    text = page.locator("main").text_content()
    assert all(name in text for name in RENAMED.values())
    assert {FORMULA, MARKUP} <= set(page.locator("#availability text.end").all_text_contents())
    assert page.locator("body b, body img").count() == 0


def test_long_lists_unfold(page, month_end):
    choose(page)
    page.get_by_text("Show more charts").click()
    assert page.locator("#activations figure:has(.mark)").count() == 18
    page.locator("#tests button").click()
    expect(page.locator("#tests button")).to_be_focused()
    assert [(page.locator("#tests tbody tr:visible").count(),)] == rows(
        month_end, "select count(*) from variables.test_results"
    )


def test_a_participants_page_fits_a_phone_and_paper(browser, month_end, tmp_path):
    with opened(browser, month_end, tmp_path, "--participant", SCRIPT, "--period", "2025-02") as page:
        assert page.title() == f"Settlement report · {SCRIPT} · 2025-02"
        assert page.locator("#resource option").all_text_contents()[1:] == [
            *(MARKUP, "DIMMER_OTTAWA", "DIMMER_SOUTHWEST")
        ]
        query = """select baseline_mwh from variables.curtailment
            where resource_id = ? and trading_date = '2025-02-18' order by hour_ending"""
        # The one that fell short comes first.
        baseline = [float(mwh) for (mwh,) in rows(month_end, query, "DIMMER_SOUTHWEST")]
        assert [mark["dot"][1] for mark in marks(page, "#activations .chart") if "dot" in mark] == baseline
        assert page.locator("#auction .legend span").all_text_contents() == [
            "Demand",
            "Own offers",
            "Cleared",
        ]

        page.set_viewport_size(PHONE)
        expect(page.locator("html")).to_have_class("narrow", timeout=60_000)
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        page.set_viewport_size({"width": 700, "height": 700})
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        expect(page.locator(".bar")).to_be_hidden()
        assert page.evaluate("document.documentElement.scrollWidth") == 700


def test_empty_subjects_are_left_out_and_a_cap_is_told(browser, demo, tmp_path, monkeypatch):
    monkeypatch.setattr(subjects, "MOST_LISTED", 1)
    with opened(browser, demo, tmp_path, "--period", "2025-02") as page:
        assert not {"Months", "Capacity tests", "Pending adjustments", "Reconciliation"} & set(headings(page))
        [(count,)] = rows(demo, "select count(*) from marts.findings where billing_period = '2025-02'")
        assert (
            f"no room for {count - 1} more rows of marts.findings" in page.locator("#findings").text_content()
        )


def test_the_next_deadlines_are_those_from_the_day_of_reading(browser, demo_copy, tmp_path):
    warehouse = demo_copy / "warehouse.duckdb"
    tamper(warehouse, "update marts.deadlines set due_date = due_date + interval 100 year")
    with opened(browser, warehouse, tmp_path, "--participant", "MOONBEAM_POWER") as page:
        page.clock.set_fixed_time("2124-06-14T12:00:00")
        choose(page, period="2024-summer")
        shown = cells(page, "#deadlines")
        assert shown[0][0] == "2124-06-14"
        assert any(row[0] == "2124-06-28Assumed" and "disagree" in row[1] for row in shown)
        page.clock.set_fixed_time("2130-01-01T12:00:00")
        choose(page)
        assert "All have passed" in page.locator("#deadlines").text_content()


def test_an_auction_alone(browser, month_end, tmp_path):
    alone = shutil.copy(month_end, tmp_path)
    with connect(Path(alone)) as connection:
        drop_settlement_tables(connection)
        connection.execute("create table marts.findings as from auction_steps.auction_findings")
    invoke(alone, "export", tmp_path, "--participant", QUOTE, "--period", "2024-summer")
    assert FORMULA in (tmp_path / "auction_awards.csv").read_text(encoding="utf-8")
    assert [path.name for path in tmp_path.glob("*.csv") if MARKUP in path.read_text(encoding="utf-8")] == []
    with opened(browser, alone, tmp_path) as page:
        assert page.title() == "Capacity auction"
        assert [heading for heading in headings(page) if heading != "Findings"] == ["Auction"]


def test_the_rules_in_view_are_named_with_their_basis(page):
    choose(page)
    rules = page.locator("#rules")
    assert [cell.split()[0] for cell in rules.locator("tbody td:first-child").all_inner_texts()] == [
        "auction_2024",
        "capacity_2024",
        "day_ahead_study",
    ]
    choose(page, period="2024-07")
    expect(rules).not_to_contain_text("day_ahead_study")
    expect(page.locator("#net")).to_contain_text("Settled by the rule set capacity_2024 (text).")


def test_an_auctions_finding_stays_with_its_season(page):
    def periods(**choices):
        choose(page, more="findings", **choices)
        return {row[1] for row in cells(page, "#findings") if "PAF of" in row[2] or "post-auction" in row[2]}

    assert "Summer 2024" in periods()
    assert periods(period="2024-summer") == periods(period="2024-07") == {"Summer 2024"}
    assert "Summer 2024" not in periods(period="2024-winter")


def test_only_assessed_days_are_said_to_be_charged(page):
    choose(page, resource="CATNAP_NIAGARA", period="2024-06")
    # 9.2 MW for nine hours is 82.8 MWh a day.
    assert page.locator("#hourly .lead").text_content() == (
        "Short by 165.600 MWh on 2 of 20 days, for which it was charged $10,140.52. "
        "Also short by 248.400 MWh on 3 days that were not assessed, at no charge."
    )
    assert [row[-1] for row in cells(page, "#short-days")] == ["−5,070.26"] * 2 + ["Not assessed"] * 3


def test_resources_are_ranked_by_what_they_were_charged(page, month_end):
    choose(page, period="2024-summer", more="charged")
    query = """select resource_id || participant_id, sum(amount) as charged from marts.settlement_lines
        where amount < 0 and charge <> 'CAU' and obligation_period = '2024-summer' group by all order by charged"""
    assert [(row[0], number(row[1])) for row in cells(page, "#charged > .listing")] == rows(month_end, query)


def test_a_failed_test_is_the_first_activation_and_is_marked(page):
    choose(page, period="2024-07")
    assert cells(page, "#activations")[0][::5] == ["CATNAP_WEST", "Failed its test"]
    expect(page.locator("#activations figure .badge").first).to_have_class("badge bad")


def test_the_highlighted_figure_is_the_net_of_a_participant_with_a_load(page, month_end):
    def highlighted(**choices):
        choose(page, period="2024-summer", **choices)
        return number(page.locator("#net .tile strong").first.text_content())

    query = "select sum(amount) from marts.settlement_lines where obligation_period = '2024-summer' and "
    assert rows(month_end, query + "participant_id = 'TIN_SOLDIER_STEEL' and charge = 'CAU'")[0][0] < 0
    own = highlighted(participant="TIN_SOLDIER_STEEL")
    assert [(own,)] == rows(month_end, query + "participant_id = 'TIN_SOLDIER_STEEL'")
    assert [(highlighted(),)] == rows(month_end, query + "charge <> 'CAU'")


def test_meter_exceptions_go_by_their_events_month(page):
    choose(page, period="2025-02")
    assert sorted(row[1] for row in cells(page, "#exceptions")) == [
        "Dead",
        "Dead",
        "Estimated",
        "Gap",
        "Spike",
    ]
    choose(page, period="2025-01")
    assert "Meter exceptions" not in headings(page)


def test_a_customers_balance_closes(page, month_end):
    choose(page, more="customers")
    query = "select sum(amount) from marts.contributor_payouts where customer_id is not null"
    shown_rows = cells(page, "#customers")
    assert [(sum(number(row[3]) + number(row[5]) + number(row[6]) for row in shown_rows),)] == rows(
        month_end, query
    )

    page.locator("#customers tr", has_text="SNOWDRIFT_PAPER").get_by_role("link").click()
    may, june, *_ = cells(page, "#customer")
    assert (may[0], june[0]) == ("May 2024Draft", "Jun 2024Issued")
    query = "select total_to_pay from marts.customer_balances where customer_id = ? order by billing_period"
    paid = rows(month_end, query, "SNOWDRIFT_PAPER")
    assert [(number(row[-1]),) for row in cells(page, "#customer")] == paid
