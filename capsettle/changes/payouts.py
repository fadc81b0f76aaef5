"""The customers' payouts that moved: with their lines, their terms, or what the lines are shared by."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache

from duckdb import DuckDBPyConnection

from capsettle.changes.blaming import Findings, Line
from capsettle.changes.inputs import Inputs
from capsettle.changes.matching import Finding, Matcher
from capsettle.changes.readers import paid_on_by
from capsettle.changes.results import ChangedInput, MovedPayout
from capsettle.changes.sides import Side
from capsettle.changes.times import Span, month_of, season_of

_TERMS = "contributor_terms"
_MEASURED_BY = ("meter_readings", "meter_corrections", "contributor_outages")


def moved_payouts(connection: DuckDBPyConnection, old: Side, new: Side) -> list[MovedPayout]:
    key = "resource_id, charge, meter_id, customer_id"
    rows = connection.execute(
        f"""
        select {key}, sum(before), sum(after), sum(after) - sum(before) as adjustment
        from (
            select {key}, amount as before, 0 as after from {old.payouts}
            union all select {key}, 0, amount from {new.payouts}
        )
        where meter_id is not null
        group by all
        having adjustment <> 0
        order by abs(adjustment) desc, {key}
        """
    ).fetchall()
    return [MovedPayout(*row) for row in rows]


class PayoutBlame:
    def __init__(self, period: str, lines: Mapping[Line, Findings], inputs: Inputs, matcher: Matcher):
        self._period, self._inputs, self._matcher = period, inputs, matcher
        self._of_lines: dict[tuple[str, str], set[Finding]] = defaultdict(set)
        for line, found in lines.items():
            if paid_on_by().get(line.moved.charge):
                self._of_lines[line.moved.resource_id, line.moved.charge] |= found
        self._shared = cache(self._sharing)

    def of(self, payout: MovedPayout) -> Findings:
        common, own_terms = self._shared(payout.resource_id, payout.charge)
        return common.union(own_terms.get(payout.meter_id, ()))

    def _sharing(self, resource_id: str, charge: str) -> tuple[Findings, dict[str, list[Finding]]]:
        """What moves every meter's part of a resource's charge, and the terms that move only one's."""
        basis = paid_on_by().get(charge, "")
        is_seasonal = basis in ("period_nomination", "test_shortfall")
        days = season_of(self._period) if is_seasonal else month_of(self._period)
        common = {*self._of_lines[resource_id, charge]}
        for extract in ("contributors", *(() if basis.endswith("nomination") else _MEASURED_BY)):
            if rows := self._matcher.of_resource(extract, resource_id, days):
                common.add(Finding(extract, tuple(rows)))
        own: dict[str, list[Finding]] = defaultdict(list)
        for change in self._terms(resource_id, days):
            own[change.key["meter_id"]].append(finding := Finding(_TERMS, (change,)))
            if basis != "curtailment" and "nominated_mw" in change.changed_columns:
                common.add(finding)
        return frozenset(common), own

    def _terms(self, resource_id: str, days: Span) -> Iterator[ChangedInput]:
        """Those in force on one of the days, on either side."""
        for change in self._matcher.of_resource(_TERMS, resource_id, days):
            for row, starts in zip((change.old, change.new), self._starts(days), strict=True):
                if row and change.key["first_date"] >= starts.get(change.key["meter_id"], ""):
                    yield change
                    break

    def _starts(self, days: Span) -> Iterator[dict[str, str]]:
        """For each side, when each meter's terms of the first day began."""
        for listed in self._inputs.listed:
            rows = sorted((row.values["first_date"], row.values["meter_id"]) for row in listed[_TERMS])
            yield {meter: first for first, meter in rows if first <= str(days.first)}
