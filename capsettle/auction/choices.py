"""The ways in which each resource can clear. It takes exactly one in each season."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from capsettle.auction.market import LEAST_AWARD, Market, Offer


@dataclass(frozen=True, eq=False)
class Choice:
    """Clearing an offer as far as one of its laminations, or with no `offer`, clearing nothing.

    It takes `steps` in each of its periods at `cost`. A partial lamination can add up to `spare` steps, or
    give up that many if `spare` is negative.
    """

    resource_id: str
    offer: Offer | None
    steps: dict[str, int]
    cost: int = 0
    spare: int = 0
    spare_step_cost: int = 0

    def from_other_end(self) -> "Choice":
        """The same choice, starting from where its spare steps end."""
        steps = {period: steps + self.spare for period, steps in self.steps.items()}
        return replace(
            self, steps=steps, cost=self.cost + self.spare * self.spare_step_cost, spare=-self.spare
        )


def choices_in(market: Market) -> list[Choice]:
    resources = sorted({offer.resource_id for offer in market.offers})
    nothing = [Choice(resource, None, {period: 0}) for resource in resources for period in market.demand]
    return nothing + [choice for offer in market.offers for choice in _choices_of(offer, market)]


def _choices_of(offer: Offer, market: Market) -> Iterator[Choice]:
    below = dict.fromkeys(offer.laminations, 0)
    cost = 0
    for laminations in zip(*offer.laminations.values(), strict=True):
        first_step = max(*below.values(), LEAST_AWARD - 1) + 1
        for period, lamination in zip(offer.laminations, laminations, strict=True):
            step_cost = lamination.price * market.demand[period].business_days
            cost += step_cost * (lamination.steps - below[period])
            below[period] = lamination.steps
        if min(below.values()) < LEAST_AWARD:
            continue
        # Only a stand-alone offer can be partial, so there is then one lamination here.
        spare = lamination.steps - first_step if lamination.is_partial else 0
        steps = {period: reached - spare for period, reached in below.items()}
        yield Choice(offer.resource_id, offer, steps, cost - spare * step_cost, spare, step_cost)
