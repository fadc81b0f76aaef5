"""The dashboard, imported as the manual says and read in Chromium. `make test-bi` runs this."""

import os
from collections import defaultdict
from decimal import Decimal

import pytest
from playwright.sync_api import expect

from benchmark.browser import CHROMIUM, running_chromium
from benchmark.postgres import PASSWORD
from capsettle import Warehouse
from tests.superset import service
from tests.support.commands import pretend_settled

pytestmark = pytest.mark.skipif(
    "SUPERSET" not in os.environ, reason="`make test-bi` installs Superset for it"
)

PATIENCE = 90_000
PIVOT = "Net by month and charge, in dollars"
TRUE_UPS = "True-up positions, at each season's last settled month"


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    """Signed in. Whatever is done with it, it must raise no error and ask no other host for anything."""
    assert CHROMIUM, "Install Chromium."
    faults = []
    with (
        service.running_superset(tmp_path_factory.mktemp("superset")) as address,
        running_chromium() as browser,
    ):
        # Superset draws only the charts that are in view.
        page = browser.new_page(base_url=address, viewport={"width": 1600, "height": 3100})
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.route(
            lambda url: not url.startswith(f"{address}/"),
            lambda route: (faults.append(route.request.url), route.abort()),
        )
        page.goto("/login/")
        page.locator("#username").fill(service.USER)
        page.locator("#password").fill(service.PASSWORD)
        page.keyboard.press("Enter")
        page.wait_for_url("**/welcome/")
        yield page
    assert faults == []


def open_dashboard(page, database, schema, folder):
    database.run(
        f'grant usage on schema "{schema}" to analyst; grant select on all tables in schema "{schema}" to analyst'
    )
    Warehouse.dashboard(folder / "dashboard.zip", database.url("analyst", password=None), schema=schema)
    page.goto("/dashboard/list/")
    page.locator("[data-test=import-button], [aria-label=download]").first.click()
    page.locator("input[type=file]").set_input_files(folder / "dashboard.zip")
    dialog = page.get_by_role("dialog")
    dialog.get_by_role("button", name="Import").click()
    dialog.locator("input[type=password]").first.fill(PASSWORD)
    dialog.get_by_role("button", name="Import").click()
    page.get_by_role("link", name=f"Settlement ({schema})").click()


def chart(page, title):
    return page.locator(f'[data-test-chart-name="{title}"]')


def assert_figure(page, title, text):
    expect(chart(page, title).locator(".header-line")).to_have_text(text, timeout=PATIENCE)


def cells(page, title, part="tbody"):
    rows = chart(page, title).locator(f"{part} tr")
    rows.first.wait_for()
    return rows.evaluate_all("rows => rows.map(row => [...row.cells].map(cell => cell.textContent))")


def dollars(amount):
    return f"{'-' if amount < 0 else ''}${abs(amount):,.2f}"


def number(text):
    return Decimal(text.replace(",", "").replace("$", ""))


def assert_shows_the_lines(page, warehouse, where="true"):
    lines = f"marts.settlement_lines join marts.dim_charges using (charge) where {where}"
    [(before_uplift, uplift)] = warehouse.query(
        f"select sum(amount) filter (not is_uplift), coalesce(sum(amount) filter (is_uplift), 0) from {lines}"
    )
    assert_figure(page, "Net before uplift", dollars(before_uplift))
    assert_figure(page, "Uplift", dollars(uplift))
    expect(chart(page, PIVOT).locator(".pvtGrandTotal")).to_have_text(
        f"{before_uplift + uplift:,.2f}", timeout=PATIENCE
    )

    wanted = defaultdict(Decimal)
    for name, month, amount in warehouse.query(f"select charge_name, billing_period, amount from {lines}"):
        for key in ((name, month), (name, "Total"), ("(Sum)", month), ("(Sum)", "Total")):
            wanted[key] += amount
    columns = [*cells(page, PIVOT, "thead")[1][1:], "Total"]
    shown = {
        (label.partition(" ")[2], column): number(text)
        for label, *texts in cells(page, PIVOT)
        for column, text in zip(columns, texts, strict=True)
        if text
    }
    assert shown == wanted


def choose(page, column, value):
    page.locator(f"[data-test=NATIVE_FILTER-{column}]").locator(".ant-select-selector").click()
    page.keyboard.type(value)
    page.locator(".ant-select-item-option", has_text=value).click()
    page.keyboard.press("Escape")
    page.locator("[data-test=filter-bar__apply-button]").click()


def test_it_shows_the_warehouses_totals_and_filters_them(page, reconciled, database, tmp_path):
    done = reconciled.publish(database.url())
    open_dashboard(page, database, "capsettle", tmp_path)

    assert_shows_the_lines(page, reconciled)

    shortfalls = reconciled.query(
        "select resource_id, sum(short_hours), sum(shortfall_mwh), sum(caac_amount) as charged "
        "from marts.resource_availability where shortfall_mwh > 0 group by all order by charged"
    )
    shown = [(name, *map(number, figures)) for name, *figures in cells(page, "Shortfalls by resource")]
    assert shown == [tuple(row) for row in shortfalls]
    assert_figure(page, "Shortfall", f"{sum(row[2] for row in shortfalls).normalize():,f}")

    # Both seasons have ended, so the positions are what was paid.
    paid = reconciled.query(
        "select resource_id, sum(amount) from marts.settlement_lines where charge in ('CAACT', 'CACT') group by all"
    )
    assert {row[3]: number(row[-2]) for row in cells(page, TRUE_UPS)} == dict(paid)
    assert {(row[4], row[-1]) for row in cells(page, TRUE_UPS)} == {("Settled", "$0.00")}

    assert_figure(page, "In question", "$54,109.27")
    assert [(row[2], *row[-3:]) for row in cells(page, "Differences from the IESO")] == [
        ("SPRUCE_HYDRO", "-$44,089.20", "$0.00", "-$44,089.20"),
        ("LARCH_HYDRO", "-$19,840.14", "-$29,760.21", "$9,920.07"),
        ("<b>ELM</b>", "$0.00", "$100.00", "-$100.00"),
    ]
    [(through, view, settled, _, run)] = cells(page, "The run shown")
    assert (through, view, run) == ("2025-04", "All participants", done.run_id)
    assert settled == f"{done.settled_at:%Y-%m-%d %H:%M} UTC"
    assert {row[0]: number(row[-2]) + number(row[-1]) for row in cells(page, "Rule sets in view")} == dict(
        reconciled.query("select rule_set, sum(amount) from marts.settlement_lines group by all")
    )
    assert [row[:2] for row in cells(page, "Incomplete months and warnings")] == [
        ["2025-02", "Incomplete"],
        *[["2025-02", "Warning"]] * 4,
    ]
    expect(page.locator("[data-test-viz-type=echarts_timeseries_bar] canvas")).to_have_count(
        3, timeout=PATIENCE
    )
    page.screenshot(path=service.PROGRAMS.parent / "dashboard.png")

    choose(page, "rule_set", "capacity_2024")
    assert_shows_the_lines(page, reconciled, "rule_set = 'capacity_2024'")
    choose(page, "participant_id", "MOONBEAM_POWER")
    assert_shows_the_lines(
        page, reconciled, "rule_set = 'capacity_2024' and participant_id = 'MOONBEAM_POWER'"
    )


def test_a_participants_own_dashboard_follows_the_next_publish(page, demo_copy, database, tmp_path):
    warehouse, own = Warehouse(demo_copy / "warehouse.duckdb"), "participant_id = 'CATNAP_RESPONSE'"
    warehouse.publish(database.url(), schema="Catnap's BI", participant="CATNAP_RESPONSE")
    open_dashboard(page, database, "Catnap's BI", tmp_path)

    assert_shows_the_lines(page, warehouse, own)
    # With no statement received, $0.00 would claim agreement.
    assert_figure(page, "In question", "No data")

    pretend_settled(warehouse.path, "update marts.settlement_lines set amount = amount + 0.01")
    warehouse.publish(database.url(), schema="Catnap's BI", participant="CATNAP_RESPONSE")
    page.reload()
    assert_shows_the_lines(page, warehouse, own)
