"""Shared ties in the solver on its own. The rule's examples are in `scenarios/ties.md`."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import accumulate
from random import Random

import pytest

from capsettle.auction.market import Award, Demand, Lamination, Limit, Market, Offer
from capsettle.auction.program import OutOfTime
from capsettle.auction.shared_ties import share_ties
from capsettle.auction.solver import solve
from tests.auction.exhaustive import SUMMER, WINTER

SHARING = frozenset([SUMMER])


def flat_demand(end):
    return Demand(126, 400, Fraction(400), Fraction(0), end)


def partial(resource, steps):
    return Offer(resource, "A", {SUMMER: (Lamination(steps, 100, True),)})


def shared(end, offers, *limits):
    market = Market({SUMMER: flat_demand(end), WINTER: flat_demand(end)}, tuple(offers), limits, SHARING)
    return {award.resource_id: award.steps for award in solve(market, 60) if award.period == SUMMER}


def tied_market(random):
    """Two prices, small laminations and overlapping limits, so that every difficulty meets the others."""
    resources = [f"R{number}" for number in range(random.randint(3, 7))]
    offers = []
    for resource in resources:
        prices = random.choice([[100], [100], [200], [100, 200]])
        quantities = list(accumulate(random.randint(3, 30) for _ in prices))
        quantities[-1] = max(quantities[-1], 10)
        pairs = zip(quantities, prices, strict=True)
        laminations = tuple(Lamination(steps, price, random.random() < 0.75) for steps, price in pairs)
        offers.append(Offer(resource, "A", {SUMMER: laminations}))
    limits = [
        Limit(
            SUMMER,
            frozenset(random.sample(resources, random.randint(1, 3))),
            random.choice([0, 0, random.randint(5, 40)]),
            random.choice([None, random.randint(10, 45)]),
        )
        for _ in range(random.randint(0, 3))
    ]
    return Market({SUMMER: flat_demand(random.randint(15, 90))}, tuple(offers), tuple(limits))


def measures(market, awards):
    """The total, the cost and the minimums' shortfall of awards that keep their offers and every maximum."""
    offers = {offer.resource_id: offer.laminations[SUMMER] for offer in market.offers}
    cost = 0
    for award in awards:
        steps = [
            next(each for each in offers[award.resource_id] if n < each.steps) for n in range(award.steps)
        ]
        assert award.steps >= 10
        assert steps[-1].is_partial or steps[-1].steps == award.steps
        cost += sum(each.price for each in steps)
    shortfall = 0
    for limit in market.limits:
        held = sum(award.steps for award in awards if award.resource_id in limit.resource_ids)
        assert limit.most is None or held <= limit.most
        shortfall += max(0, limit.least - held)
    return sum(award.steps for award in awards), cost, shortfall


@pytest.mark.slow
@pytest.mark.lengthy
def test_sharing_keeps_welfare_totals_and_limits_in_any_order():
    met = Counter()
    for seed in range(100):
        random = Random(seed)
        market = tied_market(random)
        earliest = solve(market, 60)
        market = replace(market, sharing_periods=SHARING)
        awards = share_ties(market, earliest, float("inf"))
        assert measures(market, awards) == measures(market, earliest), seed
        offers, limits = (tuple(random.sample(rows, len(rows))) for rows in (market.offers, market.limits))
        assert solve(replace(market, offers=offers, limits=limits), 60) == awards, seed
        met[bool(market.limits)] += awards != earliest
    assert min(met[True], met[False]) >= 10, met


@pytest.mark.parametrize(
    ("inner", "outer", "expected"),
    [
        (50, 380, {"A": 50, "B": 275, "C": 275}),
        (50, 300, {"A": 50, "B": 250, "C": 300}),
        (180, 200, {"A": 100, "B": 100, "C": 400}),
    ],
)
def test_of_a_zone_and_its_group_only_a_limit_that_binds_shapes_the_shares(inner, outer, expected):
    limits = Limit(SUMMER, frozenset("A"), most=inner), Limit(SUMMER, frozenset("AB"), most=outer)
    assert shared(600, [partial(name, 600) for name in "ABC"], *limits) == expected


def test_a_minimum_lifts_the_shares_under_it():
    limit = Limit(SUMMER, frozenset("CD"), least=300)
    expected = {"A": 50, "B": 50, "C": 150, "D": 150}
    assert shared(400, [partial(name, 400) for name in "ABCD"], limit) == expected


def test_small_offers_outside_a_full_zone_do_not_shrink_the_equal_share_within_it():
    offers = [Offer("Z", "A", {SUMMER: (Lamination(150, 100),)}), partial("Y", 400)]
    outside = [partial(name, 10) for name in "ABCDEF"]
    awards = shared(900, offers + outside, Limit(SUMMER, frozenset("YZ"), most=400))
    assert (awards["Y"], awards["Z"]) == (250, 150)


def test_of_full_laminations_that_no_share_covers_the_earliest_still_wins():
    offers = [Offer(name, "A", {SUMMER: (Lamination(300, 100),)}) for name in "ABC"]
    assert shared(300, offers) == {"A": 300}


def test_a_contingent_award_is_left_as_it_cleared():
    both = Offer("Z", "C", dict.fromkeys((SUMMER, WINTER), (Lamination(300, 100),)))
    assert shared(400, [both, partial("A", 400), partial("B", 400)]) == {"Z": 300, "A": 50, "B": 50}


def test_an_award_that_rests_on_a_cheaper_lamination_keeps_its_1_mw():
    """Of the 2.2 MW at the higher price an equal share is 0.5, but A needs 0.8 to keep its cheap 0.2."""
    stepped = [
        Offer(name, "A", {SUMMER: (Lamination(below, 50), Lamination(100, 100, True))})
        for name, below in {"A": 2, "B": 10, "C": 10, "D": 10}.items()
    ]
    awards = shared(32 + 22, stepped)
    assert (awards["A"], sum(awards.values())) == (10, 54)
    assert max(awards[name] for name in "BCD") - min(awards[name] for name in "BCD") <= 2


def test_out_of_time_no_tie_is_left_half_shared():
    market = Market({SUMMER: flat_demand(100)}, (partial("A", 100), partial("B", 100)), (), SHARING)
    with pytest.raises(OutOfTime):
        share_ties(market, [Award(SUMMER, "A", "A", 100)], 0)
