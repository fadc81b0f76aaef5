"""Explanations as a tree of plain text."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal, InvalidOperation

from capsettle.ledger.rule_sets import RuleSet
from capsettle.trace.lines import ExplainedLine
from capsettle.trace.steps import Step

# A longer tree is abridged: of the like steps under one parent, the first is opened and a few more are listed.
LONGEST_FULL_TREE = 150
LIKE_STEPS_LISTED = 5


def render(
    lines: Sequence[ExplainedLine],
    *,
    full: bool = False,
    depth: int | None = None,
    with_rule_sets: bool = True,
) -> str:
    tree = _Tree(is_abridged=False, depth=depth)
    text = tree.of(lines)
    if not full and len(text) > LONGEST_FULL_TREE:
        tree = _Tree(is_abridged=True, depth=depth)
        text = tree.of(lines)
    if len(lines) > 1:
        text += [f"Total of {len(lines)} lines: {_dollars(sum(line.amount for line in lines))}", ""]
    if with_rule_sets:
        text += [_rule_set_note(each) for each in dict.fromkeys(line.rule_set for line in lines if line.step)]
    text += [f"[{number}] {assumption}" for assumption, number in tree.footnotes.items()]
    if tree.is_abridged:
        text.append("Steps marked [+] have more under them. Add --full to see everything.")
    return "\n".join(text).rstrip()


def _rule_set_note(rule_set: RuleSet | None) -> str:
    if rule_set is None:
        return "An earlier capsettle settled this, and recorded no rule set."
    return f"Rule set {rule_set}: {rule_set.summary} Source: {rule_set.source}."


class _Tree:
    def __init__(self, is_abridged: bool, depth: int | None):
        self.is_abridged = is_abridged
        self.footnotes: dict[str, int] = {}
        self._depth = depth
        self._opened: set[str] = set()

    def of(self, lines: Sequence[ExplainedLine]) -> list[str]:
        text = []
        for index, line in enumerate(lines):
            if line.step is None:
                when = line.trading_date or line.billing_period
                text.append(f"{line.charge} of {line.resource_id}, {when}: withdrawn by this version.")
            else:
                text += self._step(line.step, 0, is_open=index == 0 or not self.is_abridged)
            text.append("")
        return text

    def _step(self, step: Step, level: int, is_open: bool) -> Iterator[str]:
        label = self._label(step)
        if not step.inputs or level == self._depth:
            yield label
        elif step.step_id in self._opened:
            yield f"{step.name}{_value(step)}  (as above)"
        elif not is_open:
            yield f"{label} [+]"
        else:
            self._opened.add(step.step_id)
            yield label
            branches = list(self._branches(step.inputs, level + 1))
            for index, (head, *rest) in enumerate(branches, 1):
                is_last = index == len(branches)
                yield ("└─ " if is_last else "├─ ") + head
                yield from (("   " if is_last else "│  ") + text for text in rest)

    def _branches(self, steps: list[Step], level: int) -> Iterator[list[str]]:
        totals = Counter(step.kind for step in steps)
        seen: Counter[str] = Counter()
        is_short = self.is_abridged or self._depth is not None
        for step in steps:
            seen[step.kind] += 1
            if (
                not is_short
                or seen[step.kind] <= LIKE_STEPS_LISTED
                or totals[step.kind] <= LIKE_STEPS_LISTED + 1
            ):
                yield list(self._step(step, level, is_open=not self.is_abridged or seen[step.kind] == 1))
            elif seen[step.kind] == totals[step.kind]:
                yield [f"... and {totals[step.kind] - LIKE_STEPS_LISTED} more like these"]

    def _label(self, step: Step) -> str:
        label = step.name + _value(step)
        if step.formula:
            label += f": {step.formula}"
        label += "".join(f"  ({note})" for note in (step.section, step.origin) if note)
        for assumption in (step.assumption or "").splitlines():
            number = self.footnotes.setdefault(assumption, len(self.footnotes) + 1)
            label += f" [{assumption.partition(':')[0].lower()} {number}]"
        return label


def _value(step: Step) -> str:
    if step.value is None:
        return ""
    if step.unit == "$":
        try:
            return f" = {_dollars(Decimal(step.value))}"
        except InvalidOperation:
            pass
    return f" = {step.value} {step.unit or ''}".rstrip()


def _dollars(amount: Decimal | int) -> str:
    places = max(2, -int(Decimal(amount).as_tuple().exponent))
    return f"{'-' if amount < 0 else ''}${abs(amount):,.{places}f}"
