"""How long a report takes to open in a browser."""

import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

ROUNDS = 5


@dataclass(frozen=True)
class Opening:
    """Seconds from asking for the file, but for the last, which is from the click."""

    figures: float
    charts: float
    steps: float


def time_opening(browser: Browser, file: Path) -> Opening:
    """Medians, each round in a browser context of its own, which has no cache."""
    rounds = [_open(browser, file) for _ in range(ROUNDS)]
    return Opening(*map(median, zip(*rounds, strict=True)))


def _open(browser: Browser, file: Path) -> tuple[float, float, float]:
    page = browser.new_page(offline=True, viewport={"width": 1280, "height": 800})
    # Taken in the page, which answers no question while Plotly starts.
    page.add_init_script(
        """new MutationObserver(() => {
            if (document.querySelector("#net")) window.figuresAt ??= performance.now();
            if (document.querySelector("main:not([aria-busy]) .trace")) window.chartsAt ??= performance.now();
        }).observe(document, { childList: true, subtree: true, attributeFilter: ["aria-busy"] })"""
    )
    page.goto(file.as_uri())
    figures, charts = page.wait_for_function("() => window.chartsAt && [figuresAt, chartsAt]").json_value()
    began = time.monotonic()
    page.locator("#short-days a.opens").first.dispatch_event("click")
    page.wait_for_function("() => document.querySelector('dialog .tree')")
    steps = time.monotonic() - began
    page.close()
    return figures / 1000, charts / 1000, steps
