"""Random edits of a month add up to its adjustment, under the extracts that were edited."""

import random
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal

import pytest

from tests.changes.market import BUSINESS_DAYS, HOURLY, MAY, OFFERED_DAYS, PRICE, WINDOW, amounts


@dataclass
class Facts:
    """What the edits leave, from which May's lines follow by hand."""

    days: int = BUSINESS_DAYS
    cleared: int = 10
    bought_out: int = 2
    east_price: int = PRICE
    withdrawn_hours: int = 0
    days_without_a_bid: int = 0
    has_data_failure: bool = False
    curtailed: Decimal = Decimal(8)
    capability: int = 20

    def lines(self):
        """Each amount, with the edited extracts that it can rest on."""
        held, able = self.days * 10 * PRICE, min(self.capability, 10)
        peaker = self.days * (self.cleared - self.bought_out) * self.east_price
        return [
            (2 * held, {"holidays"}),
            (peaker, {"holidays", "obligations", "buyouts", "clearing_prices"}),
            (-self.withdrawn_hours * 10 * HOURLY, {"energy_offers"}),
            (-self.days_without_a_bid * 10 * PRICE, {"standby_notices"}),
            (-(10 - able) * PRICE, {"registered_capability"}),
            (-held * self.has_data_failure, {"data_failures", "holidays"}),
            # DR was scheduled to keep 2 MW.
            (min(self.curtailed, able - 2) * 250, {"meter_readings", "registered_capability"}),
        ]


def changed_obligation(market, facts, chance):
    facts.cleared = chance.choice([7, 9, 12, 15])
    market.update("obligations", {"cleared_ucap_mw": facts.cleared}, resource_id="PEAKER")
    return "obligations"


def changed_buyout(market, facts, chance):
    mw = facts.bought_out = chance.choice([0, 1, 3])
    market.update("buyouts", {"mw": mw}) if mw else market.remove("buyouts")
    return "buyouts"


def changed_price(market, facts, chance):
    facts.east_price = chance.choice([61, 131])
    market.update("clearing_prices", {"price": facts.east_price}, zone="East")
    return "clearing_prices"


def forgotten_holiday(market, facts, chance):
    facts.days += 1
    market.remove("holidays", holiday_date="2024-05-20")
    return "holidays"


def withdrawn_offers(market, facts, chance):
    facts.withdrawn_hours = chance.randint(1, 5)
    for day, hour in chance.sample(
        [(day, hour) for day in OFFERED_DAYS for hour in WINDOW], facts.withdrawn_hours
    ):
        market.remove("energy_offers", trading_date=day, hour_ending=hour)
    return "energy_offers"


def standby_without_a_bid(market, facts, chance):
    facts.days_without_a_bid = 1
    market.add("standby_notices", resource_id="DR", trading_date="2024-05-31")
    return "standby_notices"


def earlier_capability(market, facts, chance):
    facts.capability = chance.choice([8, 9])
    market.update(
        "registered_capability", {"billing_period": "2024-03", "mw": facts.capability}, billing_period=MAY
    )
    return "registered_capability"


def data_failure(market, facts, chance):
    facts.has_data_failure = True
    market.add("data_failures", resource_id="DR", billing_period=MAY)
    return "data_failures"


def changed_reading(market, facts, chance):
    more = chance.choice([100, 200, 500])
    facts.curtailed -= Decimal(more) / 1000
    market.update("meter_readings", {"kwh": 4000 + more}, trading_date="2024-05-28", hour_ending=15)
    return "meter_readings"


def harmless_edits(market, chance):
    """Rows of the same resources and days that move no amount."""
    market.update("energy_offers", {"price": 51}, hour_ending=chance.choice([3, *WINDOW]), stage="real_time")
    market.remove("energy_offers", hour_ending=2)
    market.update("obligations", {"derate_factor": "0.9"}, resource_id="GEN")
    market.add("registered_capability", resource_id="DR", billing_period="2024-06", mw=5)
    market.update("meter_readings", {"kwh": 11000}, trading_date="2024-05-28", hour_ending=23)
    market.add("holidays", holiday_date="2024-05-20")
    market.add("holidays", holiday_date="2024-05-11")
    market.add("rule_overrides", parameter="hst_rate", value="0.15")


def random_edits(chance):
    """At least two each of PEAKER and of DR."""
    # A new line names a capability that does not bind, so these two are not made together.
    of_dr = [data_failure, changed_reading, chance.choice([standby_without_a_bid, earlier_capability])]
    return [
        *chance.sample([changed_obligation, changed_buyout, changed_price], chance.randint(2, 3)),
        *chance.sample(of_dr, chance.randint(2, 3)),
        *chance.sample([withdrawn_offers, forgotten_holiday], chance.randint(0, 2)),
    ]


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 4))])
@pytest.mark.lengthy
def test_random_edits_add_up_to_the_adjustment_and_are_named(market, seed):
    chance, facts = random.Random(seed), Facts()
    harmless_edits(market, chance)
    edited = {edit(market, facts, chance) for edit in random_edits(chance)}
    for rows in market.rows.values():
        chance.shuffle(rows)
    expected = Counter()
    for (before, _), (after, extracts) in zip(Facts().lines(), facts.lines(), strict=True):
        if after != before:
            expected[" + ".join(sorted(extracts & edited))] += after - before
    market.run()

    pending, statement = market.diff(), market.issue()
    assert amounts(pending.causes) == expected
    assert {name for cause in pending.payouts for name in cause.causes} <= edited
    assert pending.total == statement.adjustment == sum(expected.values())
    assert market.diff(to_version=2).as_json()["causes"] == pending.as_json()["causes"]
    backwards = market.diff(from_version=2, to_version=1)
    assert amounts(backwards.causes) == {name: -amount for name, amount in expected.items()}
