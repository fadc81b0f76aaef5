"""A meter's terms on either side, and the changes that move its fixed pay and its energy pay."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import date

from capsettle.changes.inputs import Inputs
from capsettle.changes.matching import Finding, Matcher
from capsettle.changes.measuring import Measurements
from capsettle.changes.readers import CUSTOMERS, TERMS, TIERS
from capsettle.changes.recording import FIXED_PAY
from capsettle.changes.results import ChangedInput, MovedPayout
from capsettle.changes.times import Span, month_of, season_of
from capsettle.problems import counted

Cells = Mapping[str, str]

# The terms that bear on only some charges, or on none.
_BOOKED_AGAINST = {
    "rate_per_mw_day": {"CAAP"},
    "tier_schedule": {"CAAP"},
    "rate_per_mwh": {"CATAP", "CAEOP"},
    "site_name": set(),
    "holdback_share": set(),
}


def moving_columns(change: ChangedInput, charge: str, days: Span) -> set[str]:
    """Those of a change to a meter's terms that can move its payout of a charge which rests on these days."""
    columns = {column for column in change.changed_columns if charge in _BOOKED_AGAINST.get(column, [charge])}
    ends = (row.values.get("last_date", str(date.max)) for row in (change.old, change.new) if row)
    return columns if min(ends) < str(days.last) else columns - {"last_date"}


def balance_notes(inputs: Inputs) -> Iterator[str]:
    """What moves no payout, and so would go unsaid."""
    holdbacks = [
        each for each in inputs.changed if each.old and each.new and "holdback_share" in each.changed_columns
    ]
    customers = [each for each in inputs.changed if each.extract == CUSTOMERS]
    for what, changes, key in (
        ("holdback", holdbacks, "meter_id"),
        ("name or HST", customers, "customer_id"),
    ):
        if names := [*dict.fromkeys(each.key[key] for each in changes)]:
            listed = names[0] + (f" and {counted(len(names) - 1, 'other')}" if names[1:] else "")
            yield (
                f"The {what} of {listed} differs. That moves no payout, and bears only on the customers' "
                "statements of months that are not yet issued."
            )


class Contracts:
    def __init__(self, period: str, inputs: Inputs, matcher: Matcher, measurements: Measurements):
        self._month, self._matcher, self._measurements = month_of(period), matcher, measurements
        self._season_so_far = Span(season_of(period).first, self._month.last)
        self._tiers = [change for change in inputs.changed if change.extract == TIERS]
        self._terms: dict[str, list[Cells]] = defaultdict(list)
        self._fixed: dict[tuple[str, str], tuple[list[Cells], list[Cells]]] = defaultdict(lambda: ([], []))
        for side, listed in enumerate(inputs.listed):
            for cells in (row.values for row in listed[TERMS]):
                self._terms[cells["meter_id"]].append(cells)
            for cells in (row.values for row in listed[FIXED_PAY]):
                self._fixed[cells["resource_id"], cells["meter_id"]][side].append(cells)
        self._judged_alone = {
            row.values["meter_id"]
            for row in inputs.either(TERMS)
            if row.values.get("shortfall_basis") == "site"
        }

    def values(self, payout: MovedPayout, column: str, days: Span) -> set[str]:
        """What the customer's terms for the meter have in a column, on either side, on any of these days."""
        return {
            cells[column]
            for cells in self._terms[payout.meter_id]
            if column in cells and cells["customer_id"] == payout.customer_id and self._may_hold(cells, days)
        }

    def _may_hold(self, cells: Cells, days: Span) -> bool:
        first, last = date.fromisoformat(cells["first_date"]), cells.get("last_date")
        starts = [each["first_date"] for each in self._terms[cells["meter_id"]]]
        # A row that both sides have takes over for sure.
        is_replaced = any(
            cells["first_date"] < start <= str(days.first) and starts.count(start) == 2 for start in starts
        )
        return not is_replaced and days.meets(Span(first, date.fromisoformat(last) if last else date.max))

    def on_own_baseline(self, resource_id: str) -> list[str]:
        """The resource's meters whose shortfall is judged so under any terms."""
        return [meter for meter in self._judged_alone if resource_id in self._matcher.resources_of(meter)]

    def has_other_days(self, payout: MovedPayout) -> bool:
        """Whether its fixed pay is for another number of days."""
        old, new = (
            sum(int(cells["days"]) for cells in side)
            for side in self._fixed[payout.resource_id, payout.meter_id]
        )
        return old != new

    def of_factor(self, payout: MovedPayout) -> Iterator[Finding]:
        sides = self._fixed[payout.resource_id, payout.meter_id]
        old, new = ({cells["factor"] for cells in side} for side in sides)
        if not (old and new) or old == new:
            return
        schedules = self.values(payout, "tier_schedule", self._month)
        if tiers := tuple(change for change in self._tiers if change.key["tier_schedule"] in schedules):
            yield Finding(TIERS, tiers)
        old, new = ({cells.get("measured", "") for cells in side} for side in sides)
        if old != new:
            for resource_id in self._matcher.resources_of(payout.meter_id):
                yield from self._of_own_events(resource_id, payout.meter_id, self._season_so_far)

    def of_energy(self, payout: MovedPayout) -> Iterator[Finding]:
        kind = "dispatch_test" if payout.charge == "CATAP" else "emergency"
        return self._of_own_events(payout.resource_id, payout.meter_id, self._month, kind)

    def of_enrolment(self, resource_id: str, meter_id: str, days: Span) -> Iterator[Finding]:
        changes = self._matcher.of_resource("contributors", resource_id, days)
        if own := tuple(change for change in changes if change.key["meter_id"] == meter_id):
            yield Finding("contributors", own)

    def _of_own_events(
        self, resource_id: str, meter_id: str, days: Span, kind: str | None = None
    ) -> Iterator[Finding]:
        for day in self._measurements.days(resource_id, kind):
            if days.meets(Span(day, day)):
                yield from self._measurements.own_causes(resource_id, meter_id, day)
                yield from self.of_enrolment(resource_id, meter_id, Span(day, day))
