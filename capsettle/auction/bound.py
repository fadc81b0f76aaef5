"""A ceiling on welfare, and how far below it each choice must fall.

Give each season's quantity and each limit a price, and the auction comes apart: every resource takes its most
profitable choice, and demand its best quantity. The sum is at least any allocation's welfare.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from math import ceil

from ortools.sat.python.cp_model import LinearExpr

from capsettle.auction.choices import Choice
from capsettle.auction.market import Market
from capsettle.auction.program import Program
from capsettle.auction.shadow_prices import shadow_prices


class Bound:
    """An allocation's welfare is `ceiling` less its regrets, none of which is negative.

    Supply regrets each choice and spare step that is not the most profitable, and any slack in a limit that has
    a price. Demand regrets a total that is not its best.
    """

    def __init__(self, market: Market, choices: Sequence[Choice], shortfall: int):
        self._market = market
        self._prices = prices = shadow_prices(market, choices, shortfall)
        self.step_price = prices.demand
        self.best_surplus = {
            period: ceil(demand.surplus(demand.wanted(prices.demand[period]), prices.demand[period]))
            for period, demand in market.demand.items()
        }
        self.ceiling = sum(self.best_surplus.values()) + max(prices.least.values(), default=0) * shortfall

        premiums: dict[tuple[str, str], int] = defaultdict(int)
        for limit in market.limits:
            least, most = prices.least[limit], prices.most[limit]
            self.ceiling += most * (limit.most or 0) - least * limit.least
            for resource in limit.resource_ids:
                premiums[resource, limit.period] += least - most

        self.regret: dict[Choice, int] = {}
        self._spare_regret: dict[Choice, int] = {}
        profits: dict[str, dict[Choice, int]] = defaultdict(dict)
        for given in choices:
            pay = {
                period: prices.demand[period] + premiums[given.resource_id, period] for period in given.steps
            }
            margin = sum(pay.values()) - given.spare_step_cost
            choice = given.from_other_end() if given.spare * margin > 0 else given
            self._spare_regret[choice] = abs(margin)
            revenue = sum(pay[period] * steps for period, steps in choice.steps.items())
            profits[choice.resource_id][choice] = revenue - choice.cost
        for own in profits.values():
            self._add_resource(own)

    def quantities(self, period: str, allowance: int) -> range:
        """The season's totals whose regret is within `allowance`."""

        def is_within(steps: int) -> bool:
            return self.demand_regret(period, steps) <= allowance

        demand = self._market.demand[period]
        best = demand.wanted(self.step_price[period])
        beyond = bisect_left(range(best, demand.end + 1), True, key=lambda steps: not is_within(steps))
        return range(bisect_left(range(best), True, key=is_within), best + beyond)

    def demand_regret(self, period: str, steps: int) -> Fraction:
        return self.best_surplus[period] - self._market.demand[period].surplus(steps, self.step_price[period])

    def priced_areas(self) -> list[frozenset[str]]:
        """The resources under each limit that has a price, the fewest first."""
        priced = (
            limit for limit in self._market.limits if self._prices.least[limit] or self._prices.most[limit]
        )
        return sorted(dict.fromkeys(limit.resource_ids for limit in priced), key=len)

    def supply_regret(self, program: Program, area: frozenset[str] | None = None) -> LinearExpr:
        """That of all supply, or of the resources in `area` and the limits on them alone.

        The program has this bound's own choices, and misses the minimums by just its shortfall.
        """
        least, most = self._prices.least, self._prices.most
        dearest = max(least.values(), default=0)
        by_choice = [
            *((choice, self.regret[choice] * is_taken) for choice, is_taken in program.is_taken.items()),
            *((choice, self._spare_regret[choice] * steps) for choice, steps in program.spare.items()),
        ]
        by_limit = [
            *((limit, most[limit] * steps) for limit, steps in program.room.items()),
            *((limit, least[limit] * steps) for limit, steps in program.excess.items()),
            *((limit, (dearest - least[limit]) * steps) for limit, steps in program.missed.items()),
        ]
        return LinearExpr.sum(
            [term for choice, term in by_choice if area is None or choice.resource_id in area]
            + [term for limit, term in by_limit if area is None or limit.lies_in(area)]
        )

    def _add_resource(self, profits: dict[Choice, int]) -> None:
        best = {
            period: max(profit for choice, profit in profits.items() if choice.steps.keys() == {period})
            for period in self._market.demand
        }
        # What a contingent choice earns beyond the two seasons alone is shared between them.
        extra = max(0, max(profits.values()) - sum(best.values()))
        for place, period in enumerate(best):
            best[period] += (extra + place) // len(best)
        self.ceiling += sum(best.values())
        for choice, profit in profits.items():
            self.regret[choice] = sum(best[period] for period in choice.steps) - profit
