"""The customers' payouts that moved: with their lines, their terms, or what the lines are shared by."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from functools import cache

from duckdb import DuckDBPyConnection

from capsettle.changes.blaming import Findings, Line
from capsettle.changes.matching import Finding, Matcher
from capsettle.changes.measuring import Measurements
from capsettle.changes.readers import paid_on_by
from capsettle.changes.results import MovedPayout
from capsettle.changes.sides import Side
from capsettle.changes.times import month_of, season_of

_TERMS = "contributor_terms"

# By resource and charge.
LineDays = Mapping[tuple[str, str], list[date]]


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


def measured_days(connection: DuckDBPyConnection, old: Side, new: Side) -> LineDays:
    """The days of the lines that are shared by what each meter did in their hour."""
    charges = [charge for charge, basis in paid_on_by().items() if basis in ("curtailment", "hour_shortfall")]
    columns = "resource_id, charge, trading_date"
    rows = connection.execute(
        f"""
        select resource_id, charge, list(trading_date)
        from (select {columns} from {old.lines} union select {columns} from {new.lines})
        where list_contains(?, charge) and trading_date is not null
        group by all
        """,
        [charges],
    ).fetchall()
    return {(resource_id, charge): days for resource_id, charge, days in rows}


class PayoutBlame:
    def __init__(
        self,
        period: str,
        lines: Mapping[Line, Findings],
        line_days: LineDays,
        matcher: Matcher,
        measurements: Measurements,
    ):
        self._period, self._line_days = period, line_days
        self._matcher, self._measurements = matcher, measurements
        self._of_lines: dict[tuple[str, str], set[Finding]] = defaultdict(set)
        for line, found in lines.items():
            if paid_on_by().get(line.moved.charge):
                self._of_lines[line.moved.resource_id, line.moved.charge] |= found
        self._shared = cache(self._sharing)

    def of(self, payout: MovedPayout) -> Findings:
        common, own_terms, nominations = self._shared(payout.resource_id, payout.charge)
        # A line that no meter's curtailment can share is shared by nomination.
        return common.union(own_terms.get(payout.meter_id, ())) or nominations

    def _sharing(self, resource_id: str, charge: str) -> tuple[Findings, dict[str, list[Finding]], Findings]:
        """What moves every meter's part of a resource's charge, each meter's own terms, and the nominations."""
        basis = paid_on_by().get(charge, "")
        is_seasonal = basis in ("period_nomination", "test_shortfall")
        days = season_of(self._period) if is_seasonal else month_of(self._period)
        common = {*self._of_lines[resource_id, charge]}
        if rows := self._matcher.of_resource("contributors", resource_id, days):
            common.add(Finding("contributors", tuple(rows)))
        tests = self._measurements.test_days(resource_id) if basis == "test_shortfall" else ()
        for day in (*tests, *self._line_days.get((resource_id, charge), ())):
            common.update(self._measurements.causes(resource_id, day))
        own: dict[str, list[Finding]] = defaultdict(list)
        nominations = set()
        for change in self._matcher.of_resource(_TERMS, resource_id, days):
            own[change.key["meter_id"]].append(finding := Finding(_TERMS, (change,)))
            if "nominated_mw" in change.changed_columns:
                nominations.add(finding)
        if basis != "curtailment":
            common |= nominations
        return frozenset(common), own, frozenset(nominations)
