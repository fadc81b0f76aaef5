"""The solver on its own."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest

from capsettle.auction import floors, solver
from capsettle.auction.market import Award, Demand, Lamination, Limit, Market, Offer
from tests.auction.exhaustive import SUMMER, best_awards, random_market

# $400 up to 80 MW, then down to 0 at 180 MW.
DEMAND = {SUMMER: Demand(126, 40_000, Fraction(72_000), Fraction(40), 1800)}


@pytest.mark.slow
def test_it_agrees_with_trying_every_allocation_in_any_order(monkeypatch):
    met = Counter()
    for seed in range(120):
        random = Random(seed)
        market = random_market(random)
        expected, traits = best_awards(market)
        # These auctions are worth so little that the usual first allowance would prune nothing.
        monkeypatch.setattr(floors, "FIRST_ALLOWANCE", random.choice([100, 3_000, 100_000]))
        offers, limits = (random.sample(rows, len(rows)) for rows in (market.offers, market.limits))
        shuffled = replace(market, offers=tuple(offers), limits=tuple(limits))
        assert solver.solve(shuffled, 60) == expected, seed
        met.update(trait for trait, count in traits.items() if count)
        met.update({award.offer_id for award in expected})
    assert min(met[trait] for trait in ("tie", "shortfall", "A", "B", "C")) >= 10, met


def test_many_equal_offers_clear_in_the_order_of_their_names():
    """Demand falls to $200 at 130 MW, which is 43 of these offers and 1 MW of the next."""
    offers = [Offer(f"R{number:02}", "A", {SUMMER: (Lamination(30, 20_000, True),)}) for number in range(80)]
    awards = solver.solve(Market(DEMAND, tuple(reversed(offers))), 60)
    assert awards == tuple(
        Award(SUMMER, f"R{number:02}", "A", 30 if number < 43 else 10) for number in range(44)
    )


def test_an_offer_at_the_maximum_price_clears_as_far_as_demand_is_flat():
    offer = Offer("R", "A", {SUMMER: (Lamination(1500, 40_000, True),)})
    assert solver.solve(Market(DEMAND, (offer,)), 60) == (Award(SUMMER, "R", "A", 800),)


def test_a_curve_that_barely_falls_clears_though_its_end_is_beyond_any_integer():
    demand = Demand(126, 1_000_000, Fraction(1_000_000), Fraction(1, 10**6), 10**12)
    offer = Offer("R", "A", {SUMMER: (Lamination(700_000, 0),)})
    assert solver.solve(Market({SUMMER: demand}, (offer,)), 60) == (Award(SUMMER, "R", "A", 700_000),)


def test_out_of_time_it_gives_a_ceiling_that_is_no_less_than_the_optimum():
    market = Market(DEMAND, (Offer("R", "A", {SUMMER: (Lamination(500, 10_000),)}),))
    with pytest.raises(solver.NotProven) as stopped:
        solver.solve(market, 0)
    assert stopped.value.found == 0
    assert stopped.value.ceiling == pytest.approx(50 * (400 - 100) * 126, abs=1)

    with pytest.raises(solver.NotProven) as stopped:
        solver.solve(replace(market, limits=(Limit(SUMMER, frozenset("R"), least=10),)), 0)
    assert stopped.value.found is None
