"""The regret that each limited area cannot avoid.

Full laminations seldom fill a limit exactly. Searching the areas one at a time adds up their difficulties, where
searching them together would multiply them.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import count

from capsettle.auction.bound import Bound
from capsettle.auction.market import VALUE_PER_DOLLAR, Market
from capsettle.auction.program import OutOfTime, Program

FIRST_ALLOWANCE = 100 * VALUE_PER_DOLLAR
_WIDENING = 3

Area = frozenset[str]


def allowances() -> Iterator[int]:
    return (FIRST_ALLOWANCE * _WIDENING**turn for turn in count())


class Floors:
    """`total` is regret that no allocation can avoid."""

    def __init__(self, market: Market, bound: Bound, shortfall: int, deadline: float):
        self._market, self._bound, self._shortfall = market, bound, shortfall
        self._floors: dict[Area, int] = {}
        for area in bound.priced_areas():
            try:
                self._floors[area] = self._least_regret(area, deadline)
            except OutOfTime:
                raise OutOfTime from None  # What it had found is for one area alone.
        self.total = sum(_apart(self._floors).values())

    def program(self, allowance: int) -> Program:
        """It holds every allocation whose regret is at most `total` + `allowance`."""
        quantities = {period: self._bound.quantities(period, allowance) for period in self._market.demand}
        program = self._narrowed(self._market, self._floors, allowance, quantities)
        program.model.add(program.shortfall == self._shortfall)
        return program

    def _least_regret(self, area: Area, deadline: float) -> int:
        market = replace(
            self._market,
            offers=tuple(offer for offer in self._market.offers if offer.resource_id in area),
            limits=tuple(limit for limit in self._market.limits if limit.lies_in(area)),
        )
        quantities = {period: range(demand.end + 1) for period, demand in market.demand.items()}
        inner = {other: floor for other, floor in self._floors.items() if other < area}
        widening = allowances()
        while True:
            allowance = next(widening)
            program = self._narrowed(market, inner, allowance, quantities)
            regret = self._bound.supply_regret(program)
            program.model.add(program.shortfall <= self._shortfall)
            program.model.add(regret <= sum(_apart(inner).values()) + allowance)
            program.model.minimize(regret)
            if allocation := program.solve(deadline):
                return allocation.objective

    def _narrowed(
        self, market: Market, floors: Mapping[Area, int], allowance: int, quantities: Mapping[str, range]
    ) -> Program:
        apart = _apart(floors)
        leeway = {offer.resource_id: allowance for offer in market.offers}
        leeway |= {resource: allowance + floor for area, floor in apart.items() for resource in area}
        kept = [
            choice
            for choice, regret in self._bound.regret.items()
            if regret <= leeway.get(choice.resource_id, -1)
        ]
        program = Program(market, kept, quantities)
        for area, floor in floors.items():
            regret = self._bound.supply_regret(program, area)
            program.model.add(regret >= floor)
            if area in apart:
                program.model.add(regret <= floor + allowance)
        return program


def _apart(floors: Mapping[Area, int]) -> dict[Area, int]:
    """Areas that share no resource, so that their floors add up."""
    apart: dict[Area, int] = {}
    for area in sorted(floors, key=lambda area: -floors[area]):
        if all(area.isdisjoint(other) for other in apart):
            apart[area] = floors[area]
    return apart
