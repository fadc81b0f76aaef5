"""Pairs a removed row with the added one that took its place, since an edited key makes one of each."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator

from capsettle.changes.results import ChangedInput


def replacements(changes: Iterable[ChangedInput]) -> dict[ChangedInput, ChangedInput]:
    """Each half with its other, where neither could be another's."""
    halves: dict[str, list[ChangedInput]] = defaultdict(list)
    for change in changes:
        if not (change.old and change.new):
            halves[change.extract].append(change)
    others: dict[ChangedInput, ChangedInput] = {}
    for rows in halves.values():
        if not (any(row.old for row in rows) and any(row.new for row in rows)):
            continue
        columns = [*dict.fromkeys(column for row in rows for column in row.key)]
        for ignored in _edits(columns):
            alike: dict[Hashable, list[ChangedInput]] = defaultdict(list)
            for row in rows:
                if row not in others and (likeness := _likeness(row, columns, ignored)):
                    alike[likeness].append(row)
            for one, other in (pair for pair in alike.values() if len(pair) == 2):
                if bool(one.old) != bool(other.old):
                    others |= {one: other, other: one}
    return others


def _edits(columns: list[str]) -> Iterator[list[str]]:
    """The parts of a key that one edit may change, the likeliest first."""
    yield from ([column] for column in reversed(columns))
    if "trading_date" not in columns and len(columns) > 2:
        yield columns[1:]


def _likeness(change: ChangedInput, columns: list[str], ignored: list[str]) -> tuple[Hashable, ...]:
    """A key's first column says whose row it is, so without that the other cells must agree too."""
    key = tuple(change.key.get(column) for column in columns if column not in ignored)
    [row] = filter(None, (change.old, change.new))
    return (*key, *row.values.items()) if columns[0] in ignored else key
