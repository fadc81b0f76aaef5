"""How long a report takes to open in a browser."""

import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

ROUNDS = 5


@dataclass(frozen=True)
class Opening:
    """Seconds from asking for the file until it is painted, and from a click on an amount until its steps are."""

    sections: float
    steps: float


def time_opening(browser: Browser, file: Path) -> Opening:
    """Medians, each round in a browser context of its own, which has no cache."""
    rounds = [_open(browser, file) for _ in range(ROUNDS)]
    return Opening(*map(median, zip(*rounds, strict=True)))


def _open(browser: Browser, file: Path) -> tuple[float, float]:
    page = browser.new_page(offline=True, viewport={"width": 1280, "height": 800})

    def painted(selector: str) -> float:
        page.wait_for_function("selector => document.querySelector(selector)", arg=selector)
        page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
        return time.monotonic()

    began = time.monotonic()
    page.goto(file.as_uri())
    opened = painted("#activations .mark")
    page.locator("#short-days a.opens").first.dispatch_event("click")
    explained = painted("dialog .tree")
    page.close()
    return opened - began, explained - opened
