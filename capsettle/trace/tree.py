"""Explanations as a tree of plain text."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal, InvalidOperation

from capsettle.ledger import RuleSet
from capsettle.trace.folding import Folder, name_of
from capsettle.trace.lines import ExplainedLine
from capsettle.trace.payouts import ExplainedPayout
from capsettle.trace.steps import Step, steps_under

Explained = ExplainedLine | ExplainedPayout

# A longer tree is abridged: of the like steps under one parent, the first is opened and a few more are listed.
LONGEST_FULL_TREE = 100
LIKE_STEPS_LISTED = 5
# Kinds of step that are named under the tree, since they lie deeper than an abridged one goes.
_MARKED = {"estimate": "Estimated readings", "correction": "Corrections"}


def render(
    lines: Sequence[Explained],
    *,
    full: bool = False,
    depth: int | None = None,
    with_rule_sets: bool = True,
) -> str:
    tree = _Tree(is_abridged=False, folds=not full, depth=depth)
    text = tree.of(lines)
    if not full and len(text) > LONGEST_FULL_TREE:
        tree = _Tree(is_abridged=True, folds=True, depth=depth)
        text = tree.of(lines)
    if len(lines) > 1:
        text += [f"Total of {len(lines)} lines: {_dollars(sum(line.amount for line in lines))}", ""]
    text += _marks(lines)
    if with_rule_sets:
        rule_sets = (line.rule_set for line in lines if isinstance(line, ExplainedLine) and line.step)
        text += map(_rule_set_note, dict.fromkeys(rule_sets))
    text += [f"[{number}] {assumption}" for assumption, number in tree.footnotes.items()]
    if tree.hides_like_rows:
        text.append(
            "Where like steps are folded, the input lines are those of the first. Add --full for each."
        )
    if tree.is_abridged:
        text.append("Steps marked [+] have more under them. Add --full to see everything.")
    return "\n".join(text).rstrip()


def _marks(lines: Sequence[Explained]) -> Iterator[str]:
    steps = steps_under(line.step for line in lines if line.step)
    for kind, title in _MARKED.items():
        # By length first, so that line 9 comes before line 10.
        origins = sorted(
            {step.origin or "" for step in steps if step.kind == kind}, key=lambda o: (len(o), o)
        )
        if origins:
            more = len(origins) - LIKE_STEPS_LISTED
            listed = "; ".join(origins[:LIKE_STEPS_LISTED]) + (f"; and {more:,} more" if more > 0 else "")
            yield f"{title} under this: {listed}."


def _rule_set_note(rule_set: RuleSet | None) -> str:
    if rule_set is None:
        return "An earlier capsettle settled this, and recorded no rule set."
    return f"Rule set {rule_set}: {rule_set.summary} Source: {rule_set.source}."


class _Tree:
    def __init__(self, is_abridged: bool, folds: bool, depth: int | None):
        self.is_abridged = is_abridged
        self.footnotes: dict[str, int] = {}
        self.hides_like_rows = False
        self._folder = Folder() if folds else None
        self._depth = depth
        self._opened: set[str] = set()

    def of(self, lines: Sequence[Explained]) -> list[str]:
        text: list[str] = []
        for index, line in enumerate(lines):
            if isinstance(line, ExplainedPayout):
                # Each of a meter's payouts is of another charge, so the first is no pattern for the rest.
                text += self._step([line.step], 0, is_open=True)
            elif line.step is None:
                when = line.trading_date or line.billing_period
                text.append(f"{line.charge} of {line.resource_id}, {when}: withdrawn by this version.")
            else:
                text += self._step([line.step], 0, is_open=index == 0 or not self.is_abridged)
            text.append("")
        return text

    def _step(self, run: list[Step], level: int, is_open: bool) -> Iterator[str]:
        """A run of like steps is shown as its first, under a name that covers them all."""
        step = run[0]
        heading = name_of(run) + _value(step)
        if len(run) > 1:
            heading += " each" if step.unit else ""
            self.hides_like_rows |= bool(step.origin or (step.inputs and level != self._depth))
        label = heading + self._details(step)
        if not step.inputs or level == self._depth:
            yield label
        elif step.step_id in self._opened:
            yield f"{heading}  (as above)"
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
        runs = self._folder.runs(steps) if self._folder else [[step] for step in steps]
        totals = Counter(run[0].kind for run in runs)
        left_out: Counter[str] = Counter()
        seen: Counter[str] = Counter()
        is_short = self.is_abridged or self._depth is not None
        for run in runs:
            kind = run[0].kind
            seen[kind] += 1
            if not is_short or seen[kind] <= LIKE_STEPS_LISTED or totals[kind] <= LIKE_STEPS_LISTED + 1:
                yield list(self._step(run, level, is_open=not self.is_abridged or seen[kind] == 1))
            else:
                left_out[kind] += len(run)
                if seen[kind] == totals[kind]:
                    yield [f"... and {left_out[kind]} more like these"]

    def _details(self, step: Step) -> str:
        label = f": {step.formula}" if step.formula else ""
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
