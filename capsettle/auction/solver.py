"""Finds the allocation of greatest welfare, and proves it so.

Most choices fall so far below the ceiling on welfare that they cannot be part of the best allocation. The
search keeps those within an allowance of it, and widens that until the best it finds is within it too.
"""

import time
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from math import ceil, floor

from ortools.sat.python import cp_model
from ortools.sat.python.cp_model import LinearExpr

from capsettle.auction.bound import Bound
from capsettle.auction.choices import Choice, choices_in
from capsettle.auction.floors import Floors, allowances
from capsettle.auction.market import VALUE_PER_DOLLAR, Award, Market
from capsettle.auction.program import Allocation, OutOfTime, Program
from capsettle.auction.shared_ties import share_ties
from capsettle.auction.ties import Ties

_TANGENTS = 100


class NotProven(Exception):
    """Time ran out. The best welfare found, and the most that there can be, are in dollars where known."""

    def __init__(self, found: Fraction | None, ceiling: Fraction | None):
        self.found = None if found is None else found / VALUE_PER_DOLLAR
        self.ceiling = None if ceiling is None else ceiling / VALUE_PER_DOLLAR


def solve(market: Market, time_limit_seconds: float) -> tuple[Award, ...]:
    """The awards, sorted. They are the same for any order of offers and limits."""
    search = _Search(_prepared(market), time.monotonic() + time_limit_seconds)
    try:
        return share_ties(search.market, search.run().awards, search.deadline)
    except OutOfTime as stop:
        search.note(stop.best)
        raise NotProven(search.found, search.ceiling) from None


def _prepared(market: Market) -> Market:
    """With its offers in one order, and demand cut off where they run out, which keeps the numbers small."""
    offers = sorted(
        market.offers, key=lambda offer: (offer.resource_id, offer.offer_id, min(offer.laminations))
    )
    demand = {}
    for period, curve in market.demand.items():
        offered = sum(offer.laminations[period][-1].steps for offer in offers if period in offer.laminations)
        demand[period] = replace(curve, end=min(curve.end, offered))
    return replace(market, demand=demand, offers=tuple(offers))


class _Search:
    def __init__(self, market: Market, deadline: float):
        self.market, self.deadline = market, deadline
        self.found: Fraction | None = None
        self.ceiling: Fraction | None = None

    def note(self, allocation: Allocation | None) -> None:
        if allocation and (self.found is None or allocation.welfare > self.found):
            self.found = allocation.welfare

    def run(self) -> Allocation:
        choices = choices_in(self.market)
        shortfall = self._least_shortfall(choices)
        bound = Bound(self.market, choices, shortfall)
        self.ceiling = Fraction(bound.ceiling)
        floors = Floors(self.market, bound, shortfall, self.deadline)
        for allowance in allowances():
            program = floors.program(allowance)
            leaders = self._leaders(program, bound, floors.total, allowance)
            self.ceiling = Fraction(bound.ceiling - floors.total - allowance)
            if leaders and leaders[0].welfare >= self.ceiling:
                break

        self.ceiling = self.found
        ties = Ties(program)
        winners = [
            ties.winner(self._equals(program, bound, leader), leader, self.deadline) for leader in leaders
        ]
        return max(winners, key=ties.merit)

    def _least_shortfall(self, choices: Sequence[Choice]) -> int:
        """By how many steps, in all, the minimums must be missed."""
        bound_by_minimum = {
            resource for limit in self.market.limits if limit.least for resource in limit.resource_ids
        }
        if not bound_by_minimum:
            self.found = Fraction()
            return sum(limit.least for limit in self.market.limits)
        quantities = {period: range(demand.end + 1) for period, demand in self.market.demand.items()}
        program = Program(self.market, [c for c in choices if c.resource_id in bound_by_minimum], quantities)
        program.model.minimize(program.shortfall)
        try:
            allocation = program.solve(self.deadline)
        except OutOfTime:
            raise OutOfTime from None  # What it had found may miss the minimums by too much.
        assert allocation is not None, "clearing nothing always fits"
        self.note(allocation)
        return allocation.objective

    def _leaders(self, program: Program, bound: Bound, floor_total: int, allowance: int) -> list[Allocation]:
        """An allocation of the greatest welfare for each pair of totals that reaches it.

        The model's whole numbers can only understate demand's regret. So each pair of totals that it proposes
        is valued exactly and then ruled out, until no other could do as well.
        """
        model = program.model.clone()
        demand_regret = {period: model.new_int_var(0, allowance, "") for period in program.totals}

        def add_tangents(period: str, totals: range) -> None:
            demand = self.market.demand[period]
            for slope in sorted({round(demand.value(steps) - demand.value(steps - 1)) for steps in totals}):
                height = bound.best_surplus[period] - ceil(demand.surplus(demand.wanted(slope), slope))
                rise = bound.step_price[period] - slope
                model.add(demand_regret[period] >= height + rise * program.totals[period])

        for period in program.totals:
            span = bound.quantities(period, allowance)
            add_tangents(period, span[:: len(span) // _TANGENTS + 1])
            add_tangents(period, range(1))  # The flat part.
        regret = bound.supply_regret(program) + LinearExpr.sum(list(demand_regret.values()))
        model.add(regret <= floor_total + allowance)
        model.minimize(regret)

        proposed: list[Allocation] = []
        while allocation := program.solve(self.deadline, model):
            self.note(allocation)
            proposed.append(allocation)
            model.add(regret <= floor(bound.ceiling - allocation.welfare))
            have_moved = [model.new_bool_var("") for _ in program.totals]
            model.add_bool_or(have_moved)
            for (period, total), has_moved in zip(allocation.totals.items(), have_moved, strict=True):
                elsewhere = self._alike(period, total).complement()
                model.add_linear_expression_in_domain(program.totals[period], elsewhere).only_enforce_if(
                    has_moved
                )
                add_tangents(period, range(total - _TANGENTS // 2, total + _TANGENTS // 2))
        best = max((allocation.welfare for allocation in proposed), default=None)
        return [allocation for allocation in proposed if allocation.welfare == best]

    def _alike(self, period: str, total: int) -> cp_model.Domain:
        """The totals that count as one with this. On the flat part of demand, whole numbers are exact."""
        knee = floor(self.market.demand[period].knee)
        return cp_model.Domain(0, knee) if total <= knee else cp_model.Domain(total, total)

    def _equals(self, program: Program, bound: Bound, leader: Allocation) -> cp_model.CpModel:
        """The allocations with the leader's welfare and totals like its own."""
        model = program.model.clone()
        regret, allowed = bound.supply_regret(program), bound.ceiling - leader.welfare
        for period, total in leader.totals.items():
            demand = self.market.demand[period]
            model.add_linear_expression_in_domain(program.totals[period], self._alike(period, total))
            flat_rise = bound.step_price[period] - demand.business_days * demand.max_price
            regret += flat_rise * (program.totals[period] - total)
            allowed -= bound.demand_regret(period, total)
        model.add(regret <= int(allowed))
        return model
