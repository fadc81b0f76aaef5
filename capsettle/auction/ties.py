"""Chooses among allocations of equal welfare, so that the result never depends on the search."""

from collections import defaultdict
from datetime import datetime

from ortools.sat.python import cp_model
from ortools.sat.python.cp_model import LinearExpr

from capsettle.auction.program import Allocation, Program

OfferKey = tuple[str, str, str]


class Ties:
    """Allocations are compared on a list of sums, and the first that differs decides.

    The list is: all that clears; what each resource clears, by time of submission and then name; and what
    each offer clears, in the same order.
    """

    def __init__(self, program: Program):
        self._program = program
        bidders: dict[tuple[datetime, str], list[OfferKey]] = defaultdict(list)
        for offer in program.market.offers:
            keys = ((period, offer.resource_id, offer.offer_id) for period in offer.laminations)
            bidders[offer.submitted_at or datetime.max, offer.resource_id] += filter(
                program.awarded.__contains__, keys
            )
        in_turn = [sorted(keys) for _, keys in sorted(bidders.items()) if keys]
        self._sums = [list(program.awarded), *in_turn, *([key] for keys in in_turn for key in keys)]

    def merit(self, allocation: Allocation) -> list[int]:
        steps = {
            (award.period, award.resource_id, award.offer_id): award.steps for award in allocation.awards
        }
        return [sum(steps.get(key, 0) for key in keys) for keys in self._sums]

    def winner(self, equals: cp_model.CpModel, best: Allocation, deadline: float) -> Allocation:
        """The first in merit of the allocations that fit `equals`, of which `best` is one."""
        awarded = self._program.awarded
        sums = [LinearExpr.sum([awarded[key] for key in keys]) for keys in self._sums]
        while better := self._improvement(equals, sums, self.merit(best), deadline):
            pairs = zip(self.merit(best), self.merit(better), strict=True)
            decided = 1 + next(place for place, (old, new) in enumerate(pairs) if old != new)
            for total, steps in zip(sums[:decided], self.merit(better), strict=False):
                equals.add(total == steps)
            # Favouring the earlier sums mostly finds the winner at once, where the proof takes a turn for each.
            guess = equals.clone()
            guess.maximize(LinearExpr.weighted_sum(sums, range(len(sums), 0, -1)))
            best = max(better, self._program.solve(deadline, guess) or better, key=self.merit)
        return best

    def _improvement(
        self, equals: cp_model.CpModel, sums: list[LinearExpr], merit: list[int], deadline: float
    ) -> Allocation | None:
        """One that gains on the earliest sum that any can, and by as much as any can."""
        model = equals.clone()
        most = sum(total.domain.max() for total in self._program.totals.values()) + 1
        gain = model.new_int_var(1, most, "")
        is_level = [model.new_bool_var("") for _ in sums]
        for place, (total, steps) in enumerate(zip(sums, merit, strict=True)):
            so_far = is_level[place - 1 : place] if place else []
            model.add(total == steps).only_enforce_if(is_level[place])
            model.add(total >= steps + gain).only_enforce_if([*so_far, ~is_level[place]])
            model.add_bool_and(so_far).only_enforce_if(is_level[place])
        model.add(is_level[-1] == 0)
        model.maximize(gain - most * LinearExpr.sum(is_level))
        return self._program.solve(deadline, model)
