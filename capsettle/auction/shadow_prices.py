"""Prices for each season's quantity and each limit, from the auction as a linear program.

Its floats can only make the search longer or shorter: any prices give a true bound, which is computed exactly.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ortools.linear_solver import pywraplp  # type: ignore[import-untyped]

from capsettle.auction.choices import Choice
from capsettle.auction.market import Demand, Limit, Market

_DEMAND_PIECES = 2000


@dataclass(frozen=True)
class ShadowPrices:
    demand: dict[str, int]
    least: dict[Limit, int]
    most: dict[Limit, int]


def shadow_prices(market: Market, choices: Sequence[Choice], shortfall: int) -> ShadowPrices:
    program = pywraplp.Solver.CreateSolver("GLOP")
    welfare, endless = program.Objective(), program.infinity()
    welfare.SetMaximization()

    balances = {period: _add_demand(program, demand) for period, demand in market.demand.items()}
    shortfalls = program.Constraint(0, shortfall)
    minimums = {limit: program.Constraint(limit.least, endless) for limit in market.limits if limit.least}
    maximums = {
        limit: program.Constraint(-endless, limit.most) for limit in market.limits if limit.most is not None
    }
    for minimum in minimums.values():
        missed = program.NumVar(0, endless, "")
        minimum.SetCoefficient(missed, 1)
        shortfalls.SetCoefficient(missed, 1)
    limit_rows = defaultdict(list)
    for limit, row in [*minimums.items(), *maximums.items()]:
        for resource in limit.resource_ids:
            limit_rows[resource, limit.period].append(row)

    one_choice: dict[tuple[str, str], pywraplp.Constraint] = defaultdict(lambda: program.Constraint(1, 1))
    for choice in choices:
        for spare in {0, choice.spare}:
            share = program.NumVar(0, endless, "")
            welfare.SetCoefficient(share, -choice.cost - spare * choice.spare_step_cost)
            for period, steps in choice.steps.items():
                one_choice[choice.resource_id, period].SetCoefficient(share, 1)
                balances[period].SetCoefficient(share, -steps - spare)
                for row in limit_rows[choice.resource_id, period]:
                    row.SetCoefficient(share, steps + spare)

    prices = ShadowPrices(
        dict.fromkeys(market.demand, 0), dict.fromkeys(market.limits, 0), dict.fromkeys(market.limits, 0)
    )
    if program.Solve() == program.OPTIMAL:
        prices.demand.update({period: round(row.dual_value()) for period, row in balances.items()})
        prices.least.update({limit: max(0, round(-row.dual_value())) for limit, row in minimums.items()})
        prices.most.update({limit: max(0, round(row.dual_value())) for limit, row in maximums.items()})
    return prices


def _add_demand(program: pywraplp.Solver, demand: Demand) -> pywraplp.Constraint:
    """Returns the row in which supply must balance it."""
    balance = program.Constraint(0, 0)
    edges = sorted({demand.end * piece // _DEMAND_PIECES for piece in range(_DEMAND_PIECES + 1)})
    for (start, low), (stop, high) in pairwise((edge, demand.value(edge)) for edge in edges):
        piece = program.NumVar(0, stop - start, "")
        program.Objective().SetCoefficient(piece, float(high - low) / (stop - start))
        balance.SetCoefficient(piece, 1)
    return balance
