"""Finds the hours, intervals and days under a step that differ in nothing but their time and their input lines."""

import re
from collections.abc import Hashable, Sequence
from datetime import date

from capsettle.trace.steps import Step

# It reads names, not declarations, so that it also folds what an earlier release issued.
_TIME = re.compile(r"((?:[Hh]our|[Ii]nterval) \d+|\d{4}-\d\d-\d\d)")
_LONGEST_BREAK = 5


class Folder:
    def __init__(self) -> None:
        self._shapes: dict[str, int] = {}
        self._numbers: dict[Hashable, int] = {}

    def runs(self, steps: Sequence[Step]) -> list[list[Step]]:
        """The steps in their order, with each run of like ones together."""
        runs: list[list[Step]] = []
        for step in steps:
            if runs and _continues(runs[-1], step) and self._shape(runs[-1][0]) == self._shape(step):
                runs[-1].append(step)
            else:
                runs.append([step])
        return runs

    def _shape(self, step: Step) -> int:
        """The same number for steps whose figures and words are the same all the way down."""
        if step.step_id not in self._shapes:
            words = (step.kind, _TIME.sub("", step.name), step.value, step.formula, step.assumption)
            shape = (words, tuple(map(self._shape, step.inputs)))
            self._shapes[step.step_id] = self._numbers.setdefault(shape, len(self._numbers))
        return self._shapes[step.step_id]


def name_of(run: Sequence[Step]) -> str:
    """Such as `Shortfall in hours 13 to 21`."""
    first, last = _TIME.split(run[0].name), _TIME.split(run[-1].name)
    for place in _differences(run[0], run[-1]):
        unit, _, start = first[place].rpartition(" ")
        span = f"{start} to {last[place].rpartition(' ')[2]}"
        first[place] = f"{unit}s {span}" if unit else f"{len(run)} days from {span}"
    return "".join(first)


def _continues(run: Sequence[Step], step: Step) -> bool:
    """Hours and intervals follow without a gap. Days may skip a weekend or holiday, so their name counts them."""
    places = _differences(run[-1], step)
    if len(places) != 1 or places[0] % 2 == 0 or places != _differences(run[0], step):
        return False
    before, after = (_TIME.split(each.name)[places[0]] for each in (run[-1], step))
    unit, _, number = before.rpartition(" ")
    if unit:
        return after == f"{unit} {int(number) + 1}"
    try:
        days = (date.fromisoformat(after) - date.fromisoformat(before)).days
    except ValueError:  # A user's name that only looks like a date.
        return False
    return step.value is not None and 0 < days <= _LONGEST_BREAK


def _differences(one: Step, other: Step) -> list[int]:
    """Where their names differ, among the pieces that `_TIME` splits them into. Times are at odd places."""
    pairs = zip(_TIME.split(one.name), _TIME.split(other.name), strict=False)
    return [place for place, (left, right) in enumerate(pairs) if left != right]
