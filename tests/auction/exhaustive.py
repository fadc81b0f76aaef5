"""Small random auctions, and their results by trying every allocation. It shares no code with the solver."""

from datetime import datetime
from fractions import Fraction
from itertools import accumulate, product

from capsettle.auction.market import Award, Demand, Lamination, Limit, Market, Offer

SUMMER, WINTER = "2024-summer", "2024-winter"


def random_market(random):
    """Half of them have only a few prices, round demand and equal seasons, so that ties abound."""
    is_tied = random.random() < 0.5
    price_list = [100, 200, 300, 400] if is_tied else range(50, 401)
    resources = [f"R{number}" for number in range(random.randint(2, 4))]
    offers = [offer for resource in resources for offer in _offers(resource, price_list, random)]
    demand = {}
    for period in (SUMMER, WINTER):
        slope = Fraction(random.choice([10, 20])) if is_tied else Fraction(random.randint(0, 900), 71)
        knee = random.randint(5, 30) if is_tied else Fraction(random.randint(0, 300), 7)
        end = min(random.choice([25, 40, 90]), int(knee + 400 / slope) if slope else 90)
        demand[period] = Demand(
            1 if is_tied else random.randint(118, 128), 400, 400 + slope * knee, slope, end
        )
    limits = [
        Limit(
            random.choice([SUMMER, WINTER]),
            frozenset(random.sample(resources, random.randint(1, len(resources)))),
            random.choice([0, 0, random.randint(5, 35)]),
            random.choice([None, random.randint(8, 40)]),
        )
        for _ in range(random.randint(0, 4))
    ]
    return Market(demand, tuple(offers), tuple(limits))


def _offers(resource, price_list, random):
    def laminations(count, may_be_partial):
        quantities = accumulate([random.randint(8, 13), *(random.randint(1, 3) for _ in range(count - 1))])
        prices = sorted(random.sample(price_list, count))
        return tuple(
            Lamination(steps, price, may_be_partial and random.random() < 0.5)
            for steps, price in zip(quantities, prices, strict=True)
        )

    def time():
        return random.choice([None, datetime(2023, 11, 29, 9), datetime(2023, 11, 29, 10)])

    for period in (SUMMER, WINTER):
        if random.random() < 0.3:
            yield from (Offer(resource, name, {period: laminations(1, False)}, time()) for name in "AB")
        elif random.random() < 0.9:
            yield Offer(resource, "A", {period: laminations(random.randint(1, 2), True)}, time())
    if random.random() < 0.5:
        count = random.randint(1, 2)
        yield Offer(resource, "C", {period: laminations(count, False) for period in (SUMMER, WINTER)}, time())


def best_awards(market):
    """Also says what decided it: the `shortfall` of the minimums, and how many allocations `tie` on welfare."""
    resources = sorted({offer.resource_id for offer in market.offers})
    areas = {period: list(_areas(demand)) for period, demand in market.demand.items()}
    scored = []
    for picks in product(*(_ways(market, resource) for resource in resources)):
        awards = [award for own, _ in picks for award in own]
        totals = {period: sum(a.steps for a in awards if a.period == period) for period in areas}
        if any(total >= len(areas[period]) for period, total in totals.items()):
            continue
        held = [
            (
                limit,
                sum(
                    a.steps
                    for a in awards
                    if a.period == limit.period and a.resource_id in limit.resource_ids
                ),
            )
            for limit in market.limits
        ]
        if all(limit.most is None or steps <= limit.most for limit, steps in held):
            shortfall = sum(max(0, limit.least - steps) for limit, steps in held)
            welfare = sum(areas[period][total] for period, total in totals.items()) - sum(
                cost for _, cost in picks
            )
            scored.append(((-shortfall, welfare), awards))
    best = max(score for score, _ in scored)
    tied = [awards for score, awards in scored if score == best]
    winner = max(tied, key=lambda awards: _precedence(market, awards))
    return tuple(sorted(winner)), {"shortfall": -best[0], "tie": len(tied) - 1}


def _areas(demand):
    """The area up to each step, as a sum of trapezoids."""

    def price(steps):
        return min(demand.max_price, demand.intercept - demand.slope * steps)

    area = Fraction()
    for steps in range(demand.end + 1):
        yield area * demand.business_days
        corner = (demand.intercept - demand.max_price) / demand.slope if demand.slope else steps
        middle = min(max(corner, steps), steps + 1)
        for start, stop in ((steps, middle), (middle, steps + 1)):
            area += (price(start) + price(stop)) * Fraction(stop - start) / 2


def _ways(market, resource):
    """Each set of awards that a resource can have, with its cost."""

    def cleared(offer, period, steps):
        prices = [
            next(each.price for each in offer.laminations[period] if step < each.steps)
            for step in range(steps)
        ]
        return [Award(period, resource, offer.offer_id, steps)], sum(prices) * market.demand[
            period
        ].business_days

    def both(one, other):
        return one[0] + other[0], one[1] + other[1]

    alone = {period: [([], 0)] for period in market.demand}
    together = []
    for offer in (offer for offer in market.offers if offer.resource_id == resource):
        if len(offer.laminations) == 2:
            together += [
                both(cleared(offer, SUMMER, summer.steps), cleared(offer, WINTER, winter.steps))
                for summer, winter in zip(offer.laminations[SUMMER], offer.laminations[WINTER], strict=True)
                if min(summer.steps, winter.steps) >= 10
            ]
            continue
        [(period, laminations)] = offer.laminations.items()
        for steps in range(10, laminations[-1].steps + 1):
            last = next(each for each in laminations if steps <= each.steps)
            if last.is_partial or steps == last.steps:
                alone[period].append(cleared(offer, period, steps))
    return [both(*pair) for pair in product(*alone.values())] + together


def _precedence(market, awards):
    steps = {(award.resource_id, award.period, award.offer_id): award.steps for award in awards}
    in_turn = sorted(
        (offer.submitted_at or datetime.max, offer.resource_id, period, offer.offer_id)
        for offer in market.offers
        for period in offer.laminations
    )
    by_resource = dict.fromkeys((turn[:2] for turn in in_turn), 0)
    for turn in in_turn:
        by_resource[turn[:2]] += steps.get(turn[1:], 0)
    return sum(steps.values()), list(by_resource.values()), [steps.get(turn[1:], 0) for turn in in_turn]
