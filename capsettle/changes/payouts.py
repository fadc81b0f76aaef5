"""The customers' payouts that moved: with their lines, their terms, or what the lines are shared by."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import date
from functools import cache

from duckdb import DuckDBPyConnection

from capsettle.changes.blaming import Findings, Line
from capsettle.changes.contracts import Contracts, moving_columns
from capsettle.changes.matching import Finding, Matcher
from capsettle.changes.measuring import Measurements
from capsettle.changes.readers import TERMS, paid_on_by
from capsettle.changes.results import MovedPayout
from capsettle.changes.sides import Side
from capsettle.changes.times import Span, month_of, season_of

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


def shared_charges(connection: DuckDBPyConnection, old: Side, new: Side) -> dict[str, list[str]]:
    """Each resource's charges that have a payout on either side."""
    rows = (
        f"select resource_id, charge from {old.payouts} union select resource_id, charge from {new.payouts}"
    )
    return dict(connection.execute(f"select resource_id, list(charge) from ({rows}) group by all").fetchall())


class PayoutBlame:
    def __init__(
        self,
        period: str,
        lines: Mapping[Line, Findings],
        line_days: LineDays,
        matcher: Matcher,
        measurements: Measurements,
        contracts: Contracts,
        charges: Mapping[str, list[str]],
    ):
        self._period, self._line_days, self._charges = period, line_days, charges
        self._matcher, self._measurements, self._contracts = matcher, measurements, contracts
        self._of_lines: dict[tuple[str, str], set[Finding]] = defaultdict(set)
        self._gone_or_new: dict[tuple[str, str], set[Finding]] = defaultdict(set)
        for line, found in lines.items():
            if paid_on_by().get(line.moved.charge):
                self._of_lines[line.moved.resource_id, line.moved.charge] |= found
                if not (line.moved.previous_amount and line.moved.amount):
                    self._gone_or_new[line.moved.resource_id, line.moved.charge] |= found
        self._shared = cache(self._sharing)

    def of(self, payout: MovedPayout) -> Findings:
        found = self._before_cap(payout)
        is_charge = min(payout.previous_amount, payout.amount) < 0
        if is_charge and self._contracts.values(payout, "charge_cap_share", season_of(self._period)):
            # What is borne within a cap rests on all of the site's month.
            others = (replace(payout, charge=charge) for charge in self._charges[payout.resource_id])
            found = found.union(*(self._before_cap(each) for each in others))
        # A line that no meter's curtailment can share is shared by nomination.
        return found or self._shared(payout.resource_id, payout.charge)[2]

    def _before_cap(self, payout: MovedPayout) -> Findings:
        common, own_terms, _ = self._shared(payout.resource_id, payout.charge)
        days = self._days(payout.charge)
        found = {*own_terms.get(payout.meter_id, ())}
        is_fixed = bool(self._contracts.values(payout, "rate_per_mw_day", days))
        if is_fixed:
            found.update(self._of_fixed(payout))
        if not is_fixed or self._contracts.values(payout, "revenue_share", days):
            found |= common
        return frozenset(found)

    def _of_fixed(self, payout: MovedPayout) -> Iterator[Finding]:
        month = month_of(self._period)
        if payout.charge == "CAAP":
            yield from self._contracts.of_factor(payout)
            if self._contracts.has_other_days(payout):
                yield from self._contracts.of_enrolment(payout.resource_id, payout.meter_id, month)
                yield from (
                    each
                    for each in self._of_lines[payout.resource_id, "CAAP"]
                    if each.cause != "clearing_prices"
                )
        elif paid_on_by().get(payout.charge) == "curtailment":
            # With no positive CCO an activation pays nothing, and has no line either.
            yield from [*self._contracts.of_energy(payout)] or self._gone_or_new[
                payout.resource_id, payout.charge
            ]

    def _days(self, charge: str) -> Span:
        is_seasonal = paid_on_by().get(charge) in ("period_nomination", "test_shortfall")
        return season_of(self._period) if is_seasonal else month_of(self._period)

    def _sharing(self, resource_id: str, charge: str) -> tuple[Findings, dict[str, list[Finding]], Findings]:
        """What moves every meter's part of a resource's charge, each meter's own terms, and the nominations."""
        basis, days = paid_on_by().get(charge, ""), self._days(charge)
        common = {*self._of_lines[resource_id, charge]}
        if rows := self._matcher.of_resource("contributors", resource_id, days):
            common.add(Finding("contributors", tuple(rows)))
        is_shortfall = basis.endswith("shortfall")
        tests = self._measurements.days(resource_id, "capacity_test") if basis == "test_shortfall" else ()
        for day in (*tests, *self._line_days.get((resource_id, charge), ())):
            common.update(self._measurements.causes(resource_id, day))
            for meter_id in self._contracts.on_own_baseline(resource_id) if is_shortfall else ():
                common.update(self._measurements.own_causes(resource_id, meter_id, day))
        own: dict[str, list[Finding]] = defaultdict(list)
        nominations = set()
        for change in self._matcher.of_resource(TERMS, resource_id, days):
            finding, columns = Finding(TERMS, (change,)), moving_columns(change, charge, days)
            if columns:
                own[change.key["meter_id"]].append(finding)
            if {"nominated_mw", "last_date"} & columns or (is_shortfall and "shortfall_basis" in columns):
                nominations.add(finding)
        if basis != "curtailment":
            common |= nominations
        return frozenset(common), own, frozenset(nominations)
