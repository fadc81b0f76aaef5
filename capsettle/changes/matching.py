"""Finds the changed rows that a kind of step reads, for one resource at one time."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from capsettle.changes.holding import Holding
from capsettle.changes.inputs import Inputs
from capsettle.changes.pricing import PRICE_COLUMNS, Pricing
from capsettle.changes.readers import (
    CLASS_B_VOLUMES,
    MARKET_WIDE,
    OF_ONE_SOURCE,
    ONLY_READ_BY,
    READ_BY,
)
from capsettle.changes.replacing import replacements
from capsettle.changes.results import ChangedInput
from capsettle.changes.times import Span, days_of, month_of

_SUBJECTS = ("resource_id", "from_resource_id", "to_resource_id", "delivery_point", "meter_id", "intertie")
_SOURCES = ("buyout_id", "start_id", "claim_id")
_DAYS = ("trading_date", "holiday_date", "test_date")


@dataclass(frozen=True, eq=False)
class Finding:
    """A cause with some of its rows. Lines share these, so that no line holds a list of its own."""

    cause: str
    inputs: tuple[ChangedInput, ...] = ()


class Owner(NamedTuple):
    """Whose rows are wanted. None stands for anyone's."""

    resource_id: str | None = None
    participant_id: str | None = None
    source_id: str | None = None


class _When(NamedTuple):
    days: Span
    first_hour: int
    last_hour: int


# A change with its cells on one side, since a row may have moved to another resource or date.
_Candidate = tuple[ChangedInput, Mapping[str, str]]
# By day, with None for rows that are not of one day, and then by their days and hours.
_Calendar = dict[date | None, dict[_When, list[_Candidate]]]
_EVERYONE = ""


class Matcher:
    def __init__(self, inputs: Inputs):
        self._resources: dict[str, set[str]] = defaultdict(set)
        self._zones: dict[str, set[str]] = defaultdict(set)
        for extract, column in (("contributors", "meter_id"), ("resource_members", "delivery_point")):
            for row in inputs.either(extract):
                self._resources[row.values[column]].add(row.values["resource_id"])
        for row in inputs.either("resources"):
            self._zones[row.values.get("zone", "").casefold()].add(row.values["resource_id"])

        self._pricing = Pricing(inputs)
        holdings = [Holding(listed) for listed in inputs.listed]
        self._rows: dict[str, dict[str | None, _Calendar]] = {}
        for change in inputs.changed:
            by_subject = self._rows.setdefault(change.extract, {})
            for side, held in zip((change.old, change.new), holdings, strict=True):
                if side is None:
                    continue
                cells = {**change.key, **side.values}
                when = _when(cells)
                when = when._replace(days=held.days(change, cells, when.days))
                day, candidate = (
                    when.days.first if when.days.first == when.days.last else None,
                    (change, cells),
                )
                for subject in (_EVERYONE, *self._subjects(cells)):
                    by_subject.setdefault(subject, {}).setdefault(day, {}).setdefault(when, []).append(
                        candidate
                    )
        self._extracts: dict[str, list[str]] = defaultdict(list)
        for extract in self._rows:
            for kind in READ_BY.get(extract, ()):
                self._extracts[kind].append(extract)
        self.kinds = frozenset(self._extracts)
        self._others = replacements(inputs.changed)
        self._order = {change: place for place, change in enumerate(inputs.changed)}
        self._found: dict[tuple[str, Owner, Span, int | None], list[Finding]] = {}

    def read_by(self, kind: str, owner: Owner, days: Span, hour: int | None = None) -> list[Finding]:
        if kind not in self.kinds:
            return []
        owner = Owner() if kind in MARKET_WIDE else owner if kind in OF_ONE_SOURCE else Owner(*owner[:2])
        asked = (kind, owner, days, hour)
        if asked not in self._found:
            self._found[asked] = [
                Finding(extract, rows)
                for extract in self._extracts[kind]
                if (rows := tuple(self._read(extract, kind, owner, days, hour)))
            ]
        return self._found[asked]

    def of_resource(
        self, extract: str, resource_id: str, days: Span, hour: int | None = None
    ) -> list[ChangedInput]:
        return [*dict.fromkeys(change for change, _ in self._candidates(extract, resource_id, days, hour))]

    def resources_of(self, meter_id: str) -> set[str]:
        """One that no row ties to any is a resource's own delivery point."""
        return self._resources.get(meter_id) or {meter_id}

    def listed(self, changes: set[ChangedInput]) -> tuple[ChangedInput, ...]:
        """By extract, file and line, and with both halves of an edited key together."""
        others = {self._others[change] for change in changes if change in self._others}
        return tuple(sorted(changes | others, key=self._place))

    def _place(self, change: ChangedInput) -> tuple[str, int, bool, list[str]]:
        if change not in self._order:
            return change.extract, 0, False, [*change.key.values()]
        place = min(self._order[change], self._order[self._others.get(change, change)])
        return change.extract, place, change.old is None, []

    def _read(
        self, extract: str, kind: str, owner: Owner, days: Span, hour: int | None
    ) -> Iterator[ChangedInput]:
        resources: Sequence[str | None] = [owner.resource_id]
        if kind == "movement_price" and extract in PRICE_COLUMNS and owner.resource_id:
            resources = self._pricing.setters(extract, owner.resource_id, days)
        for resource_id in resources:
            for change, cells in self._candidates(extract, resource_id, days, hour):
                if resource_id == owner.resource_id:
                    if _is_read(change, cells, kind, owner):
                        yield change
                elif PRICE_COLUMNS[extract] in change.changed_columns:
                    yield change

    def _candidates(
        self, extract: str, resource_id: str | None, days: Span, hour: int | None
    ) -> Iterator[_Candidate]:
        for subject in (resource_id, None) if resource_id else (_EVERYONE,):
            calendar = self._rows.get(extract, {}).get(subject, {})
            for day in (days.first, None) if days.first == days.last else calendar:
                for when, rows in calendar.get(day, {}).items():
                    if when.days.meets(days) and (hour is None or when.first_hour <= hour <= when.last_hour):
                        yield from rows

    def _subjects(self, cells: Mapping[str, str]) -> set[str] | set[None]:
        if "load_class" in cells:
            return {cells["delivery_point"]}
        if names := {cells[column] for column in _SUBJECTS if column in cells}:
            return names.union(*(self._resources.get(name, ()) for name in names))
        if "zone" in cells:
            return self._zones[cells["zone"].casefold()]
        if "interval" in cells and cells.get("location", "ONTARIO").upper() != "ONTARIO":
            return {cells["location"]}
        return {None}


def _when(cells: Mapping[str, str]) -> _When:
    if day := next((cells[column] for column in _DAYS if column in cells), None):
        days = Span(date.fromisoformat(day), date.fromisoformat(day))
    elif "billing_period" in cells:
        days = month_of(cells["billing_period"])
    else:
        season = cells.get("obligation_period")
        first, last = days_of(season) if season else (date.min, date.max)
        start, end = cells.get("first_date", cells.get("effective_date")), cells.get("last_date")
        days = Span(date.fromisoformat(start) if start else first, date.fromisoformat(end) if end else last)
    if hour := cells.get("hour_ending"):
        return _When(days, int(hour), int(hour))
    # An activation's hours bear on the whole of its day.
    if "first_hour" in cells and "last_hour" in cells and not day:
        return _When(days, int(cells["first_hour"]), int(cells["last_hour"]))
    return _When(days, -24, 48)


def _is_read(change: ChangedInput, cells: Mapping[str, str], kind: str, owner: Owner) -> bool:
    if kind == CLASS_B_VOLUMES and cells.get("load_class") == "a":
        return False
    if (
        owner.participant_id
        and change.key.get("participant_id", owner.participant_id) != owner.participant_id
    ):
        return False
    if owner.source_id and any(cells.get(column, owner.source_id) != owner.source_id for column in _SOURCES):
        return False
    if not (change.old and change.new):
        return True
    return any(
        kind in ONLY_READ_BY.get((change.extract, column), [kind]) for column in change.changed_columns
    )
