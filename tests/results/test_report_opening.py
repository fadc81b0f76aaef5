"""Opening amounts, and finding one's way, in a browser."""

import json
import re
import shlex
from decimal import Decimal

import pytest
from playwright.sync_api import expect

from capsettle.report import books, packing, writing
from tests.results.names import FORMULA, MARKUP, QUOTE
from tests.results.pages import PHONE, cells, choose, number, opened, shown, wait_until_drawn
from tests.support.commands import invoke, rows

# Presses every button that unfolds, and gives the tree as the reader then sees it.
UNFOLDED_TREE = """async () => {
  const closed = () => document.querySelector('dialog .name[aria-expanded="false"], dialog .more button');
  for (let button; (button = closed()); ) {
    button.click();
    while (button.isConnected) await new Promise((done) => setTimeout(done));
  }
  const read = (item) => {
    const texts = (name) =>
      [...item.firstChild.querySelectorAll(`.${name}`)].map((node) => node.textContent).join("\\n") || null;
    return {
      name: texts("name"), value: texts("value"), formula: texts("formula"), section: texts("rule"),
      assumption: texts("assumption"), origin: texts("origin"),
      inputs: [...item.querySelectorAll(":scope > ul > li")].map(read),
    };
  };
  return read(document.querySelector(".tree > li"));
}"""


def as_shown(step):
    value, unit = step["value"], step["unit"]
    if value is not None and unit:
        figure = f"{abs(Decimal(value)):,f}"
        value = "−" * value.startswith("-") + (f"${figure}" if unit == "$" else f"{figure} {unit}")
    texts = {name: step[name] for name in ("name", "formula", "section", "assumption", "origin")}
    return {**texts, "value": value, "inputs": [*map(as_shown, step["inputs"])]}


def figure(page):
    return page.locator("dialog .figure")


def open_row(page, text):
    page.locator("dialog tr", has_text=text).first.get_by_role("link").click()


def open_step(page, name):
    page.locator("dialog").get_by_role("button", name=name, exact=True).first.click()


def test_from_a_seasons_net_to_an_input_row_by_clicks(page, month_end):
    choose(page, period="2024-summer")
    page.locator("#net .tile a").first.click()
    open_row(page, "Availability charge")
    open_row(page, FORMULA)
    open_row(page, "2024-08-12")
    # 84.5 MW × $367.41 × August's CNPF of 2.
    expect(figure(page)).to_have_text("−$62,092.29")
    for name in ("Shortfall in hour 13", "CAEO", "Quantity", "Day-ahead"):
        open_step(page, name)
    [file, line] = page.locator("dialog .origin").first.text_content().split(" line ")
    row = (month_end.parent / "extracts" / file).read_text(encoding="utf-8").splitlines()[int(line) - 1]
    assert row.startswith(f"{FORMULA},2024-08-12,13,")


def test_from_an_event_to_its_worst_site_by_clicks(page, month_end):
    choose(page, period="2024-07")
    page.locator("#activations figure", has_text="Short in 4 hours").get_by_role("link").click()
    expect(page.locator("#sites h3").first).to_contain_text("DIMMER_SOUTHWEST, activation on 2024-07-31")
    # Its bid of 40 MW less a schedule of 16.
    assert [(row[1], row[5]) for row in cells(page, "#sites .listing:has(tr.marked)")] == [
        ("24.000", "✕ Failed")
    ] * 4
    page.locator("#sites td:first-child a").first.click()
    hours = (
        "from marts.site_performance where resource_id = 'DIMMER_SOUTHWEST' and trading_date = '2024-07-31'"
    )
    [(worst,), *_] = rows(
        month_end, f"select meter_id {hours} group by 1 order by sum(curtailed_mwh - nominated_mw)"
    )
    expect(page.locator("#site h3")).to_have_text(f"{worst} on 2024-07-31")
    expect(page.locator("#site h3")).to_be_in_viewport()
    query = f"select round(baseline_mwh, 3), round(curtailed_mwh, 3) {hours} and meter_id = ? order by hour_ending"
    shown_hours = [(number(row[1]), number(row[3].removeprefix("▾ "))) for row in cells(page, "#site")]
    assert shown_hours == rows(month_end, query, worst)


@pytest.mark.parametrize(
    ("resource", "charge", "day", "version"),
    [(FORMULA, "CAAC", "2024-08-12", None), ("CATNAP_NIAGARA", "CAAC", "2024-06-18", 1)],
)
def test_opened_steps_equal_explain(page, month_end, resource, charge, day, version):
    options = ["--resource", resource, "--charge", charge, "--period", day[:7], "--date", day, "--json"]
    [line] = json.loads(invoke(month_end, "explain", *options, *["--version", version] * bool(version)))[
        "lines"
    ]
    choose(page, open=charge, of=resource, months=day[:7], on=day, book="issued" if version else "")
    expect(page.locator(".tree > li > .step .name")).to_have_text(line["step"]["name"])
    assert page.evaluate(UNFOLDED_TREE) == as_shown(line["step"])


@pytest.mark.parametrize(
    "choices",
    [
        pytest.param({}, marks=pytest.mark.lengthy),
        {"period": "2024-06", "resource": "CATNAP_NIAGARA"},
        {"period": "2024-08", "resource": MARKUP},
        {"period": "2024-07", "participant": "BIG_SMOKE_WIRES"},
    ],
)
def test_every_amount_opens_to_itself(page, choices):
    choose(page, **choices)
    expect(page.locator("dialog")).to_be_hidden()
    pairs = page.evaluate(
        """async () => {
          const pairs = [];
          const links = [...document.querySelectorAll("main a.opens")]
            .filter((link) => /^[−$\\d,.]+$/.test(link.textContent));
          // A browser ignores a page that changes its address this often.
          const kept = [history.pushState, history.replaceState];
          history.pushState = history.replaceState = () => {};
          for (const link of links) {
            const dialog = document.querySelector("dialog");
            link.click();
            while (!dialog.open) await new Promise((done) => setTimeout(done));
            pairs.push([link.textContent, dialog.querySelector(".figure")?.textContent, !!link.closest("#hourly")]);
            dialog.querySelector(".close").click();
          }
          [history.pushState, history.replaceState] = kept;
          return pairs;
        }"""
    )
    assert len(pairs) > 20
    # One sentence says what was charged, as a positive amount.
    assert [pair for pair in pairs if number(pair[0]) * (-1 if pair[2] else 1) != number(pair[1])] == []


def test_a_moved_line_opens_to_both_of_its_sides(page):
    choose(page, resource="CATNAP_NIAGARA")
    page.locator("#moves tr", has_text="Standby notices").get_by_role("link").click()
    expect(page.locator("dialog .tile strong")).to_have_text(["−$5,070.26", "No line"])
    page.locator("dialog .tile a").click()
    expect(page.locator("dialog h2")).to_have_text("Availability charge, as issued")
    expect(page.locator("dialog .tree")).to_contain_text("Standby notice for 2024-06-18")


def test_a_dispute_dated_on_the_last_day_opens_its_monthly_line(page):
    choose(page, resource="LARCH_HYDRO")
    page.locator("#disputes a.opens").click()
    expect(page.locator("dialog .tree")).to_contain_text("CAAP of LARCH_HYDRO, 2024-06")


def test_printing_an_opened_amount_keeps_the_readers_place(page):
    choose(page, "adjustments")
    amount = page.locator("#adjustments .tile a")
    amount.click()
    expect(page.locator("dialog")).to_be_visible()
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator("main")).to_be_hidden()
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    page.keyboard.press("Escape")
    expect(amount).to_be_focused()
    expect(amount).to_be_in_viewport()


def test_a_true_up_leads_to_the_lines_that_it_gives_back(page):
    choose(page, open="CAACT", of=FORMULA, season="2024-summer", steps="1,2")
    page.locator("dialog .step", has_text=f"CAAC of {FORMULA}, 2024-08-12").get_by_role("link").click()
    expect(figure(page)).to_have_text("−$62,092.29")


def test_reload_back_and_a_copied_link_keep_the_view(browser, month_end):
    file = month_end.with_name("report.html")
    with shown(browser, file, "#tests") as page:
        expect(page.locator("#tests h2")).to_be_in_viewport()
        page.select_option("#period", "2024-08")
        page.select_option("#resource", MARKUP)
        page.locator("nav").get_by_text("Sites").click()
        page.locator("#sites a.opens").last.click()
        open_step(page, "HDRDC")
        expect(page.locator("dialog")).to_contain_text("TBQ")
        address, text = page.url, page.locator("dialog").text_content()

        page.reload()
        wait_until_drawn(page)
        expect(page.locator("dialog")).to_have_text(text)
        page.go_back()
        expect(page.locator("dialog")).to_be_hidden()
        expect(page.locator("#sites h2")).to_be_in_viewport()
        page.go_back()
        page.go_back()
        expect(page.locator("#resource")).to_have_value("")
        expect(page.locator("#period")).to_have_value("2024-08")
    with shown(browser, file, "#" + address.partition("#")[2]) as page:
        expect(page.locator("dialog")).to_have_text(text)
        expect(page.locator("#resource")).to_have_value(MARKUP)
        expect(page.locator("#sites h2")).to_be_in_viewport()


def test_an_address_for_what_the_page_lacks_says_so(page):
    choose(page, period="2031-01")
    expect(page.locator("#nothing")).to_contain_text(
        "asked for period 2031-01, which this page does not have"
    )
    choose(page, open="CAAC", line="0123456789")
    expect(page.locator("dialog")).to_contain_text("no such line")


def test_by_keyboard_alone(page):
    choose(page, participant=QUOTE, period="2024-08")
    page.locator("nav a").first.focus()
    for key in ("Enter", "Tab", "Tab", "Tab"):
        page.keyboard.press(key)
    charges = page.locator("#net .tile", has_text="Charges").get_by_role("link")
    expect(charges).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("dialog h2")).to_be_focused()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator(".tree")).to_be_visible()
    page.keyboard.press("Tab")
    page.keyboard.press("Space")
    expect(page.locator("dialog :focus")).to_have_attribute("aria-expanded", "true")
    page.keyboard.press("Escape")
    expect(charges).to_be_focused()


def test_a_phone_keeps_its_place_and_shows_the_chosen_month(browser, month_end):
    with shown(browser, month_end.with_name("report.html"), "#availability", PHONE) as page:
        page.select_option("#period", "2024-10")
        expect(page.locator("#availability h2")).to_be_in_viewport()
        expect(page.locator("#period")).to_be_in_viewport()
        page.select_option("#participant", QUOTE)
        expect(page.locator("#availability h2")).to_be_in_viewport()
        box = page.locator("#months th.chosen").bounding_box()
        assert 100 < box["x"] < box["x"] + box["width"] <= PHONE["width"]


def test_where_there_was_no_room_the_page_gives_a_command_that_works(
    browser, month_end, tmp_path, monkeypatch
):
    options = ["--participant", QUOTE, "--period", "2024-08"]
    monkeypatch.setattr(packing, "PARCEL_ROWS", 20)
    monkeypatch.setattr(books, "MOST_LINES", 12)
    invoke(month_end, "report", tmp_path / "report.html", *options)
    monkeypatch.setattr(writing, "MOST_BYTES", (tmp_path / "report.html").stat().st_size - 400)
    with opened(browser, month_end, tmp_path, *options) as page:
        expect(page.locator("#net")).to_contain_text(
            re.compile("leaves out 10 lines .* and some steps below")
        )
        choose(page, open="CAAC")
        expect(figure(page)).to_have_text("−$620,922.90")
        _, *words = shlex.split(page.locator("dialog pre").text_content())
        assert "Total of 10 lines: -$620,922.90" in invoke(month_end, *words)

        choose(page, open="CAAP", of=FORMULA, steps="1,1.1,1.2")
        expect(page.locator("dialog .tree pre").first).to_contain_text("--charge CAAP --period 2024-08")
