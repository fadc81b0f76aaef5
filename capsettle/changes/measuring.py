"""Why an activation's curtailment is split otherwise among its meters, which no line's steps need show."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from typing import NamedTuple

from capsettle.changes.inputs import Inputs
from capsettle.changes.matching import Finding, Matcher
from capsettle.changes.readers import kinds_under, parameters_under
from capsettle.changes.recording import MEASUREMENTS
from capsettle.changes.results import PARAMETERS, ChangedInput
from capsettle.changes.times import Span

_READINGS = ("meter_readings", "meter_corrections")
_BIDS = ("energy_offers", "standing_offers")


class _Measurement(NamedTuple):
    kind: str = ""
    checksum: str | None = None
    hours: frozenset[tuple[date, int]] = frozenset()
    own_checksum: str | None = None

    @property
    def days(self) -> set[date]:
        return {day for day, _ in self.hours}


class Measurements:
    def __init__(self, inputs: Inputs, matcher: Matcher, parameters: Mapping[str, ChangedInput]):
        self._matcher, self._parameters = matcher, parameters
        self._sides: dict[str, dict[date, list[_Measurement]]] = defaultdict(dict)
        for side, listed in enumerate(inputs.listed):
            for cells in (row.values for row in listed[MEASUREMENTS]):
                day = date.fromisoformat(cells["trading_date"])
                pair = self._sides[cells["resource_id"]].setdefault(day, [_Measurement(), _Measurement()])
                hours = (each.split("/") for each in cells["hours"].split())
                pair[side] = _Measurement(
                    cells["kind"],
                    cells.get("checksum"),
                    frozenset((date.fromisoformat(read), int(hour)) for read, hour in hours),
                    cells.get("own_checksum"),
                )

    def days(self, resource_id: str, kind: str | None) -> set[date]:
        """Those of the activations of this kind on either side, or of any kind."""
        sides = self._sides[resource_id]
        return {day for day, pair in sides.items() if kind in (None, *(each.kind for each in pair))}

    def causes(self, resource_id: str, day: date) -> Iterator[Finding]:
        """None if each meter's curtailment is as it was."""
        old, new = self._sides[resource_id].get(day, [_Measurement(), _Measurement()])
        if old.checksum != new.checksum:
            yield from self._findings(self._rows(resource_id, day, old, new), day)

    def own_causes(self, resource_id: str, meter_id: str, day: date) -> Iterator[Finding]:
        """Of a meter's curtailment on its own baseline, on which no other meter's rows bear."""
        old, new = self._sides[resource_id].get(day, [_Measurement(), _Measurement()])
        if (old.kind, old.own_checksum) != (new.kind, new.own_checksum):
            rows = self._rows(resource_id, day, old, new)
            yield from self._findings(
                (row for row in rows if row.key.get("meter_id", meter_id) == meter_id), day
            )

    def _findings(self, rows: Iterable[ChangedInput], day: date) -> Iterator[Finding]:
        yield from (Finding(row.extract, (row,)) for row in rows)
        read = parameters_under(kinds_under("curtailment", with_measured_tests=True), Span(day, day))
        yield from (Finding(PARAMETERS, (self._parameters[name],)) for name in read & self._parameters.keys())

    def _rows(
        self, resource_id: str, day: date, old: _Measurement, new: _Measurement
    ) -> Iterator[ChangedInput]:
        def on(extract: str, when: date, hour: int | None = None) -> list[ChangedInput]:
            return self._matcher.of_resource(extract, resource_id, Span(when, when), hour)

        for read, hour in old.hours | new.hours:
            yield from (row for extract in _READINGS for row in on(extract, read, hour))
        yield from on("contributor_outages", day)
        yield from on("activations", day)
        if not (old.days and new.days and (swapped := old.days ^ new.days)):
            return
        # A holiday on any day between moves the end of the look back.
        yield from self._matcher.of_resource("holidays", resource_id, Span(min(old.days | new.days), day))
        for other in swapped:
            yield from on("activations", other)
            # A day is suitable if it has a bid, at whatever price.
            bids = (row for extract in _BIDS for row in on(extract, other))
            yield from (row for row in bids if not (row.old and row.new) or row.changed_columns != ["price"])
