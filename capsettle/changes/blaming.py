"""Gives each line that moved its causes."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from capsettle.changes.cells import cited_by
from capsettle.changes.matching import Finding, Matcher, Owner
from capsettle.changes.readers import (
    ANY_LINE,
    CLASS_B_VOLUMES,
    OTHER_LINES,
    SEASONAL,
    kinds_under,
    parameters_under,
)
from capsettle.changes.results import PARAMETERS, RULES, UNKNOWN, ChangedInput, MovedLine
from capsettle.changes.times import Span, month_of, season_of
from capsettle.changes.walking import Cell, Mark, Pair, Sign, Walk, day_in

_OTHER_LINE = re.compile(r"(\w+) of (.*), (\d{4}-\d\d)(-\d\d)?(?: hour (\d+))?", re.DOTALL)
_RULES, _UNKNOWN = frozenset([Finding(RULES)]), frozenset([Finding(UNKNOWN)])

Findings = frozenset[Finding]


@dataclass(frozen=True, eq=False)
class Line:
    moved: MovedLine
    steps: Pair
    source_id: str | None
    component: str | None

    @property
    def owner(self) -> Owner:
        return Owner(self.moved.resource_id, self.moved.participant_id, self.source_id)

    @property
    def shares_class_b(self) -> bool:
        return self.moved.charge == "CAU" and self.component != "a"


@dataclass(frozen=True)
class Certainty:
    """What is known of the two sides as wholes."""

    # Every changed input is among those found.
    knows_inputs: bool
    has_other_sql: bool


class Blame:
    def __init__(
        self,
        period: str,
        lines: Sequence[Line],
        walk: Walk,
        matcher: Matcher,
        parameters: Mapping[str, ChangedInput],
        certainty: Certainty,
    ):
        self._period, self._month, self._season = period, month_of(period), season_of(period)
        self._walk, self._matcher, self._certainty = walk, matcher, certainty
        self._parameters = {name: Finding(PARAMETERS, (change,)) for name, change in parameters.items()}
        self._named: dict[str, list[Line]] = defaultdict(list)
        for line in lines:
            # No line rests on one of Class B, which may have the name of one of Class A.
            for name in () if line.shares_class_b else _names_of(line.moved, period):
                self._named[name].append(line)
        self._found: dict[Line, Findings] = {}
        self._cited_by = cache(cited_by)
        self._inherited = cache(self._inherit)

    def of(self, line: Line) -> Findings:
        if line not in self._found:
            self._found[line] = self._shown(line) or self._unshown(line)
        return self._found[line]

    def for_want_of_inputs(self) -> Findings:
        certain = self._certainty
        # A model may read a parameter that no step declares.
        return _RULES if certain.knows_inputs and certain.has_other_sql and not self._parameters else _UNKNOWN

    def _shown(self, line: Line) -> Findings:
        """The changed rows that are read by the steps that differ, and the causes of the lines among them."""
        owner, days, hour = line.owner, self._days(line), line.moved.hour_ending
        signs: set[Sign] = {Mark(ANY_LINE), *self._walk.own_signs(line.steps)}
        if line.shares_class_b:
            signs.add(Mark(CLASS_B_VOLUMES))
        found: set[Finding] = set()
        for branch in self._walk.branches(line.steps):
            inherited, others = self._inherited(branch)
            found |= inherited
            signs |= others
        for sign in signs:
            if isinstance(sign, Cell):
                found.update(self._cited_by(sign, line.moved.resource_id))
            elif sign.name:
                found.update(filter(None, [self._parameters.get(sign.name)]))
            elif sign.kind in SEASONAL:
                found.update(self._matcher.read_by(sign.kind, owner, self._season))
            elif sign.day:
                found.update(self._matcher.read_by(sign.kind, owner, Span(sign.day, sign.day), sign.hour))
            else:
                found.update(self._matcher.read_by(sign.kind, owner, days, sign.hour or hour))
        return frozenset(found)

    def _inherit(self, branch: Pair) -> tuple[Findings, frozenset[Sign]]:
        """The causes of the other lines under a step, and its remaining signs."""
        signs = self._walk.signs(branch)
        lines = {sign for sign in signs if isinstance(sign, Mark) and sign.kind in OTHER_LINES}
        return frozenset().union(*(self._of_other_line(each.name or "") for each in lines)), signs - lines

    def _of_other_line(self, name: str) -> Findings:
        if name in self._named:
            return frozenset().union(*map(self.of, self._named[name]))
        parts = _OTHER_LINE.fullmatch(name)
        if not parts or parts[3] == self._period:
            return frozenset()
        # Another month's steps are in neither version.
        day = day_in(name) if parts[4] else None
        days = Span(day, day) if day else month_of(parts[3])
        return self._nearby(parts[1], Owner(parts[2]), days, with_measured_tests=False)

    def _unshown(self, line: Line) -> Findings:
        """What a line's charge can read for its resource: first on its own days, and then in the season."""
        charge, owner = line.moved.charge, Owner(*line.owner[:2])
        if found := self._nearby(charge, owner, self._days(line), with_measured_tests=False):
            return found
        if not (found := self._nearby(charge, owner, self._season, with_measured_tests=True)):
            return self.for_want_of_inputs()
        # These are remote, so they are blamed only when nothing else can be.
        return found if self._certainty.knows_inputs and not self._certainty.has_other_sql else _UNKNOWN

    def _nearby(self, charge: str, owner: Owner, days: Span, *, with_measured_tests: bool) -> Findings:
        kinds = kinds_under(charge.lower(), with_measured_tests=with_measured_tests)
        found = {self._parameters[name] for name in self._parameters.keys() & parameters_under(kinds, days)}
        for kind in (kinds | {ANY_LINE}) & self._matcher.kinds:
            found.update(self._matcher.read_by(kind, owner, self._season if kind in SEASONAL else days))
        return frozenset(found)

    def _days(self, line: Line) -> Span:
        day = line.moved.trading_date
        return Span(day, day) if day else self._month


def _names_of(line: MovedLine, period: str) -> tuple[str, str]:
    """As the steps `other_line` and `shared_line` name it."""
    when = f"{line.trading_date or period}{f' hour {line.hour_ending}' if line.hour_ending else ''}"
    return (
        f"{line.charge} of {line.resource_id}, {when}",
        f"{line.charge} of {line.participant_id} at {line.resource_id}, {when}",
    )
