"""Reading the report in a browser."""

from contextlib import contextmanager
from decimal import Decimal
from urllib.parse import urlencode

from tests.support.commands import invoke

DESKTOP, PHONE = {"width": 1200, "height": 800}, {"width": 360, "height": 700}


def wait_until_drawn(page):
    page.wait_for_selector("main:not(:has(#undrawn))", state="attached", timeout=120_000)


@contextmanager
def shown(browser, file, address="", viewport=DESKTOP):
    """Whatever is done with the page, it must log no error and ask for nothing but itself."""
    faults, requests = [], []
    page = browser.new_page(offline=True, viewport=viewport)
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", lambda error: faults.append(error.stack))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(file.as_uri() + address)
    wait_until_drawn(page)
    yield page
    page.close()
    assert faults == []
    assert {url.partition("#")[0] for url in requests if not url.startswith(("data:", "blob:"))} == {
        file.as_uri()
    }


def opened(browser, warehouse, folder, *options):
    invoke(warehouse, "report", folder / "report.html", *options)
    return shown(browser, folder / "report.html")


def choose(page, section="", **choices):
    """As if that address had been pasted."""
    page.evaluate(
        """address => new Promise(done => {
            history.replaceState(null, "", "#-");
            addEventListener("hashchange", done, { once: true });
            location.hash = address;
        })""",
        f"#{section}?{urlencode(choices)}",
    )


def cells(page, selector):
    return page.eval_on_selector_all(
        f"{selector} tbody tr", "rows => rows.map(row => [...row.cells].map(cell => cell.textContent))"
    )


def number(text):
    return Decimal(text.replace("−", "-").replace(",", "").replace("$", "") or 0)


def marks(page, selector):
    return page.eval_on_selector(selector, "chart => chart.marks")


def headings(page):
    return page.locator("main h2").all_text_contents()
