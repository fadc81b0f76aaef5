"""Which steps `explain` shows as one."""

from decimal import Decimal
from itertools import count

import pytest

from capsettle.trace import ExplainedLine, Step
from capsettle.trace.tree import render

_IDS = count()


def step(name, value="9", origin=None, inputs=()):
    return Step(str(next(_IDS)), "kind", name, value, "MW", None, None, None, origin, list(inputs))


def branches(*steps, **options):
    line = ExplainedLine("", "2024-07", "P", "R", "CAAC", None, None, Decimal(), step("Root", inputs=steps))
    return [text[3:] for text in render([line], **options).splitlines() if text.startswith(("├", "└"))]


@pytest.mark.parametrize(
    ("names", "shown"),
    [
        (["In hour 9", "In hour 10", "In hour 11"], ["In hours 9 to 11 = 9 MW each"]),
        (["In hour 13", "In hour 14", "In hour 16"], ["In hours 13 to 14 = 9 MW each", "In hour 16 = 9 MW"]),
        (["2024-07-05", "2024-07-08"], ["2 days from 2024-07-05 to 2024-07-08 = 9 MW each"]),
        (["2024-07-05", "2024-07-22"], ["2024-07-05 = 9 MW", "2024-07-22 = 9 MW"]),
        (["Meter A", "Meter B"], ["Meter A = 9 MW", "Meter B = 9 MW"]),
        (["Meter 2024-13-01", "Meter 2024-13-02"], ["Meter 2024-13-01 = 9 MW", "Meter 2024-13-02 = 9 MW"]),
        (
            ["2024-07-02 hour 1", "2024-07-02 hour 2", "2024-07-03 hour 2"],
            ["2024-07-02 hours 1 to 2 = 9 MW each", "2024-07-03 hour 2 = 9 MW"],
        ),
    ],
)
def test_a_run_without_a_gap_folds_unless_in_full(names, shown):
    steps = [step(name, origin=f"offers.csv line {line}") for line, name in enumerate(names)]
    assert [text.partition("  (")[0] for text in branches(*steps)] == shown
    assert len(branches(*steps, full=True)) == len(names)


def test_hours_that_differ_anywhere_below_stay_apart():
    hours = [step(f"Hour {hour}", inputs=[step("Offer", mw)]) for hour, mw in enumerate("5566", 1)]
    assert branches(*hours) == ["Hours 1 to 2 = 9 MW each", "Hours 3 to 4 = 9 MW each"]
