"""The page, as a browser shows it."""

import shutil
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path

import pytest
from playwright.sync_api import expect

from benchmark.province import Market
from capsettle.pipeline.ownership import drop_settlement_tables
from capsettle.report import subjects
from capsettle.warehouse import connect
from tests.results.names import FORMULA, MARKUP, QUOTE, RENAMED, SCRIPT
from tests.support.browser import CHROMIUM, running_chromium
from tests.support.commands import invoke, rows, tamper

SETTLED = [
    "Net amount",
    "Months",
    "Availability",
    "Activations",
    "Capacity tests",
    "Findings",
    "Next deadlines",
]


@pytest.fixture(scope="module")
def browser():
    if CHROMIUM is None:
        pytest.skip("there is no Chromium on the PATH")
    with running_chromium() as browser:
        yield browser


@contextmanager
def opened(browser, warehouse, folder, *options):
    """Whatever is done with the page, it must log no error and ask for nothing but itself."""
    file, faults, requests = folder / "report.html", [], []
    invoke(warehouse, "report", file, *options)
    page = browser.new_page(offline=True, viewport={"width": 1200, "height": 800})
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(file.as_uri())
    page.wait_for_function("() => document.querySelector('#period option')", timeout=120_000)
    yield page
    page.close()
    assert faults == []
    assert [url for url in requests if not url.startswith(("data:", "blob:"))] == [file.as_uri()]


@pytest.fixture(scope="module")
def warehouse(odd_market, tmp_path_factory):
    """With every subject. July was issued and received, and then FORMULA's payment rose by 12.34."""
    folder = shutil.copytree(odd_market.parent, tmp_path_factory.mktemp("report") / "market")
    warehouse, received = folder / "warehouse.duckdb", folder / "received.parquet"
    invoke(warehouse, "auction", folder / "extracts")
    invoke(warehouse, "issue", "2024-07")
    columns = "billing_period, participant_id, resource_id, charge_type, trading_date, hour_ending, amount"
    july = "billing_period = '2024-07'"
    invoke(warehouse, "query", f"select {columns} from marts.settlement_lines where {july}", "-o", received)
    invoke(warehouse, "reconcile", received)
    tamper(
        warehouse,
        f"update marts.settlement_lines set amount = amount + 12.34 where {july} and resource_id = '{FORMULA}'",
    )
    return warehouse


@pytest.fixture(scope="module")
def page(browser, warehouse):
    with opened(browser, warehouse, warehouse.parent) as page:
        yield page


def choose(page, **choices):
    for name in ("participant", "resource", "period"):
        if page.input_value(f"#{name}") != choices.get(name, ""):
            page.select_option(f"#{name}", choices.get(name, ""))


def cells(page, selector):
    return page.eval_on_selector_all(
        f"{selector} tbody tr", "rows => rows.map(row => [...row.cells].map(cell => cell.textContent))"
    )


def number(text):
    return Decimal(text.replace("−", "-").replace(",", "").replace("$", "") or 0)


def traces(page, selector):
    return page.eval_on_selector(selector, "chart => chart.data")


def headings(page):
    return page.locator("h2").all_text_contents()


def test_every_subject_is_drawn(page):
    choose(page)
    assert headings(page) == [*SETTLED, "Pending adjustments", "Reconciliation", "Auction", "Rules"]
    assert page.locator(".chart").count() == page.locator(".chart:has(svg .trace, svg .hm)").count() > 10


def test_the_months_equal_the_warehouses(page, warehouse):
    choose(page)
    shown = [
        number(cell)
        for name, *months, _ in cells(page, "#months")
        if name == "Net of all lines"
        for cell in months
    ]
    query = "select sum(amount) from marts.settlement_lines group by billing_period order by billing_period"
    assert shown == [net for (net,) in rows(warehouse, query)]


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
def test_totals_equal_the_warehouses(page, warehouse, choices, condition):
    choose(page, **choices)
    query = f"""select charge_name || charge, sum(amount) from marts.settlement_lines
        join marts.dim_charges using (charge) where {condition} group by all"""
    expected = dict(rows(warehouse, query))
    *steps, (_, net) = cells(page, "#net")
    assert {name: number(amount) for name, amount in steps if not name.startswith("Net")} == expected
    assert number(net) == sum(expected.values())


def test_an_outage_and_a_changed_line_show_for_their_resource(page):
    choose(page, participant=QUOTE, resource=FORMULA)
    assert "Activations" not in headings(page)
    # Ten days of nine hours, graded as more than half short.
    assert [cell for hour in traces(page, "#availability .chart")[0]["z"] for cell in hour if cell] == [
        3
    ] * 90
    for section in ("adjustments", "reconciliation"):
        assert page.locator(f"#{section} .tile strong").first.text_content() == "$12.34"
        assert FORMULA in cells(page, f"#{section}")[0][0]


def test_the_auctions_curves_are_the_warehouses(page, warehouse):
    choose(page, period="2024-08")
    demand, supply, cleared = traces(page, "#auction .chart")
    for trace, query in (
        (demand, "select mw, price from marts.demand_curve"),
        (supply, "select cumulative_mw, price from marts.supply_curve"),
        (cleared, "select cleared_mw, price from marts.auction_results"),
    ):
        points = rows(
            warehouse, f"from ({query} where obligation_period = '2024-summer') t(mw, p) where mw >= 0"
        )
        assert {(float(mw), float(price)) for mw, price in points} <= set(
            zip(trace["x"], trace["y"], strict=True)
        )


def test_odd_names_stay_text(page):
    choose(page)
    text = page.locator("main").text_content()
    assert all(name in text for name in RENAMED.values())
    assert {FORMULA, MARKUP} <= set(page.locator("#availability .ytick text").all_text_contents())
    assert page.locator("body b, body img").count() == 0


def test_long_lists_unfold(page, warehouse):
    choose(page)
    page.get_by_text("Show more charts").click()
    assert page.locator("#activations figure:has(.trace)").count() == 18
    page.locator("#tests button").click()
    assert [(page.locator("#tests tbody tr:visible").count(),)] == rows(
        warehouse, "select count(*) from variables.test_results"
    )


def test_a_participants_page_fits_a_phone_and_paper(browser, warehouse, tmp_path):
    with opened(browser, warehouse, tmp_path, "--participant", SCRIPT, "--period", "2025-02") as page:
        assert page.title() == f"Settlement report · {SCRIPT} · 2025-02"
        assert page.locator("#resource option").all_text_contents()[1:] == [
            *(MARKUP, "DIMMER_OTTAWA", "DIMMER_SOUTHWEST")
        ]
        query = """select baseline_mwh from variables.curtailment
            where resource_id = ? and trading_date = '2025-02-18' order by hour_ending"""
        # The one that fell short comes first.
        baseline = [float(mwh) for (mwh,) in rows(warehouse, query, "DIMMER_SOUTHWEST")]
        assert traces(page, "#activations .chart")[1]["y"] == baseline
        assert [trace["name"] for trace in traces(page, "#auction .chart")] == [
            "Demand",
            "Own offers",
            "Cleared",
        ]

        page.set_viewport_size({"width": 360, "height": 700})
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


def test_an_auction_alone(browser, warehouse, tmp_path):
    alone = shutil.copy(warehouse, tmp_path)
    with connect(Path(alone)) as connection:
        drop_settlement_tables(connection)
        connection.execute("create table marts.findings as from auction_steps.auction_findings")
    invoke(alone, "export", tmp_path, "--participant", QUOTE, "--period", "2024-summer")
    assert FORMULA in (tmp_path / "auction_awards.csv").read_text(encoding="utf-8")
    assert [path.name for path in tmp_path.glob("*.csv") if MARKUP in path.read_text(encoding="utf-8")] == []
    with opened(browser, alone, tmp_path) as page:
        assert page.title() == "Capacity auction"
        assert [heading for heading in headings(page) if heading != "Findings"] == ["Auction"]


@pytest.mark.slow
def test_a_provinces_season_stays_under_10_mb(demo_copy):
    """Twice its resources, and every hour's availability differs, which is the worst case for packing."""
    warehouse = demo_copy / "warehouse.duckdb"
    copies = -(-2 * Market().resources // 28)
    for table in ("variables.hourly_availability", "variables.daily_availability", "charges.caac"):
        tamper(
            warehouse,
            f"create or replace table {table} as select rows.* replace (resource_id || range as resource_id) "
            f"from {table} as rows, range({copies}) where trading_date < '2024-11-01'",
        )
    tamper(
        warehouse,
        "update variables.hourly_availability "
        "set available_mw = hash(resource_id, trading_date, hour_ending) % 500000 * 0.001",
    )
    invoke(warehouse, "report", demo_copy / "report.html")
    assert 5_300_000 < (demo_copy / "report.html").stat().st_size < 10_000_000


def test_a_report_never_replaces_another_kind_of_file(demo_copy):
    warehouse = demo_copy / "warehouse.duckdb"
    assert "End its name in .html" in invoke(warehouse, "report", warehouse, status=2)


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


def test_a_former_participants_page_has_what_is_taken_back(browser, demo_copy):
    warehouse = demo_copy / "warehouse.duckdb"
    invoke(warehouse, "issue", "2024-07")
    sold = "participant_id = 'FORMER', line_id = 'gone' where resource_id = 'CEDAR_GAS' and charge = 'CAAP'"
    tamper(warehouse, f"update ledger.statement_lines set {sold}")
    with opened(browser, warehouse, demo_copy, "--participant", "FORMER") as page:
        expect(page.locator("#adjustments")).to_contain_text("CEDAR_GAS")
        assert "MOONBEAM" not in page.inner_text("body")


def test_an_auctions_finding_names_its_season(page):
    choose(page)
    findings = page.locator("#findings").text_content()
    assert "Winter 2024–25" in findings
    assert "undefined" not in findings
