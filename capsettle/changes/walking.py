"""Follows a line's two explanations down, for as long as their values differ."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import date
from itertools import zip_longest
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from capsettle.changes.inputs import is_same_value
from capsettle.changes.readers import OTHER_LINES, TIMED, VERBATIM

_DAY = re.compile(r"\d{4}-\d\d-\d\d")
_HOUR = re.compile(r"hour (\d+)$")

# The ids of a step on each side. One is None where only the other side has the step.
Pair = tuple[str | None, str | None]


class Stored(NamedTuple):
    kind: str
    name: str
    value: str | None
    formula: str | None
    origin: str | None
    input_ids: tuple[str, ...]


class Mark(NamedTuple):
    """A kind of step that differs, and when. Only a parameter and another line have a name."""

    kind: str
    day: date | None = None
    hour: int | None = None
    name: str | None = None


class Cell(NamedTuple):
    """A step that differs, and whose value is a cell of an extract."""

    old: Stored | None
    new: Stored | None


Sign = Mark | Cell


class Walk:
    """Steps are read a level at a time, and never under two of one id or one value."""

    def __init__(
        self,
        connection: DuckDBPyConnection,
        steps: str,
        roots: Iterable[Pair],
        kinds: Collection[str],
        cells: bool,
    ):
        """It marks only `kinds`, and gives a `Cell` only if asked for `cells`."""
        self._connection, self._table, self._kinds, self._gives_cells = connection, steps, kinds, cells
        self._steps: dict[str | None, Stored] = {}
        self._under: dict[Pair, list[Pair]] = {}
        self._signs: dict[Pair, frozenset[Sign]] = {}
        level = set(roots)
        self._read(each for pair in level for each in pair)
        while level:
            unshared = {pair: self._unshared_inputs(pair) for pair in level}
            self._read(each for sides in unshared.values() for side in sides for each in side)
            self._under |= {
                pair: [*filter(self._differs, self._paired(*sides))] for pair, sides in unshared.items()
            }
            level = {each for pair in level for each in self._under[pair]} - self._under.keys()

    def signs(self, pair: Pair) -> frozenset[Sign]:
        """Of a step that differs, and of all that differs under it."""
        if pair not in self._signs:
            step = self._steps[pair[1] or pair[0]]
            signs = self.own_signs(pair).union(*map(self.signs, self._under[pair]))
            self._signs[pair] = frozenset(_timed(signs, step.name) if step.kind in TIMED else signs)
        return self._signs[pair]

    def own_signs(self, pair: Pair) -> set[Sign]:
        step = self._steps[pair[1] or pair[0]]
        signs = {*self._cells(pair)} if self._gives_cells else set()
        if step.kind in self._kinds:
            is_named = step.kind == "parameter" or step.kind in OTHER_LINES
            signs.add(Mark(step.kind, name=step.name if is_named else None))
        return signs

    def branches(self, root: Pair) -> list[Pair]:
        """What differs just under a line's first step. Many lines may share one."""
        return self._under[root]

    def _cells(self, pair: Pair) -> Iterator[Sign]:
        """Under a step that one side lacks, nothing says that a cell has changed."""
        for each in self._under[pair] if all(pair) else ():
            old, new = map(self._steps.get, each)
            kind = self._steps[each[1] or each[0]].kind
            if kind in VERBATIM and (all(each) or kind in ("movement", "correction")):
                yield Cell(old, new)

    def _read(self, ids: Iterable[str | None]) -> None:
        if wanted := {each for each in ids if each and each not in self._steps}:
            rows = self._connection.execute(
                f"select step_id, kind, name, value, formula, origin, input_ids from {self._table} "
                "where step_id in (select unnest(string_split(?, ' ')))",
                [" ".join(wanted)],
            ).fetchall()
            for step_id, kind, name, value, formula, origin, input_ids in rows:
                self._steps[step_id] = Stored(kind, name, value, formula, origin, tuple(input_ids))

    def _unshared_inputs(self, pair: Pair) -> tuple[list[str], list[str]]:
        old, new = (self._steps[each].input_ids if each else () for each in pair)
        shared = Counter(old) & Counter(new) if old and new else Counter()
        return _without(old, shared), _without(new, shared)

    def _paired(self, old: list[str], new: list[str]) -> Iterator[Pair]:
        named: dict[tuple[str, str], tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
        for side, ids in enumerate((old, new)):
            for each in ids:
                named[self._steps[each][:2]][side].append(each)
        for sides in named.values():
            yield from zip_longest(*sides)

    def _differs(self, pair: Pair) -> bool:
        """What changed under a step whose value held did not move the line."""
        if not all(pair):
            return True
        old, new = self._steps[pair[0]], self._steps[pair[1]]
        if not is_same_value(old.value, new.value):
            return True
        return old.formula != new.formula and (old.value is None or not new.input_ids)


def _without(ids: tuple[str, ...], shared: Counter[str]) -> list[str]:
    return [*(Counter(ids) - shared).elements()] if shared else [*ids]


def _timed(signs: set[Sign], name: str) -> Iterator[Sign]:
    """The nearest step above a mark that has a day, or an hour, gives it its own."""
    day = day_in(name)
    hour = int(found[1]) if (found := _HOUR.search(name)) else None
    for sign in signs:
        if isinstance(sign, Mark) and not (sign.day or sign.name):
            yield Mark(sign.kind, day, sign.hour or hour)
        else:
            yield sign


def day_in(name: str) -> date | None:
    """The last, since a user's name may come before it."""
    found = _DAY.findall(name)
    return date.fromisoformat(found[-1]) if found else None
