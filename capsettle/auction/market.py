"""One year's auction as the solver sees it.

Quantities are steps of 0.1 MW and prices are cents a MW-day. A value is cents × steps × business days, so a
dollar is 1,000 of them.
"""

from dataclasses import dataclass
from datetime import datetime
from fractions import Fraction
from functools import cached_property
from math import floor

STEPS_PER_MW = 10
VALUE_PER_DOLLAR = 100 * STEPS_PER_MW
LEAST_AWARD = STEPS_PER_MW


@dataclass(frozen=True)
class Demand:
    """The price is the lesser of `max_price` and `intercept` − `slope` × steps. Nothing clears past `end`."""

    business_days: int
    max_price: int
    intercept: Fraction
    slope: Fraction
    end: int

    @cached_property
    def knee(self) -> Fraction:
        return (self.intercept - self.max_price) / self.slope if self.slope else Fraction(self.end)

    def value(self, steps: int) -> Fraction:
        """The area under the curve, over the season."""
        sloped = max(steps - self.knee, Fraction())
        return self.business_days * (self.max_price * steps - self.slope * sloped * sloped / 2)

    def surplus(self, steps: int, step_cost: int) -> Fraction:
        return self.value(steps) - step_cost * steps

    def wanted(self, step_cost: int) -> int:
        """The quantity with the greatest surplus, if each step costs this much over the season."""
        price = Fraction(step_cost, self.business_days)
        if price > self.max_price:
            return 0
        crossing = floor((self.intercept - price) / self.slope) if self.slope else self.end
        near = (min(crossing, self.end), min(crossing + 1, self.end))
        return max(near, key=lambda steps: self.surplus(steps, step_cost))


@dataclass(frozen=True)
class Lamination:
    """`steps` is cumulative."""

    steps: int
    price: int
    is_partial: bool = False


@dataclass(frozen=True)
class Offer:
    """Its laminations by obligation period. A contingent offer has two periods, and any other has one."""

    resource_id: str
    offer_id: str
    laminations: dict[str, tuple[Lamination, ...]]
    submitted_at: datetime | None = None


@dataclass(frozen=True, eq=False)
class Limit:
    period: str
    resource_ids: frozenset[str]
    least: int = 0
    most: int | None = None

    def lies_in(self, area: frozenset[str]) -> bool:
        return bool(self.resource_ids) and self.resource_ids <= area


@dataclass(frozen=True)
class Market:
    demand: dict[str, Demand]
    offers: tuple[Offer, ...]
    limits: tuple[Limit, ...] = ()
    # The periods in which laminations that tie share what clears. In the others the earliest wins.
    sharing_periods: frozenset[str] = frozenset()


@dataclass(frozen=True, order=True)
class Award:
    period: str
    resource_id: str
    offer_id: str
    steps: int
