"""Each dollar goes under the inputs that moved it, and under no other."""

import random
from decimal import Decimal

import pytest

from capsettle.changes.readers import (
    ANY_LINE,
    CLASS_B_VOLUMES,
    MARKET_WIDE,
    ONLY_READ_BY,
    READ_BY,
    SEASONAL,
    TIMED,
    VERBATIM,
)
from capsettle.extracts import declared_extracts
from capsettle.trace import step_kinds
from tests.changes.market import BUSINESS_DAYS, MAY, OFFERED_DAYS, PRICE, WINDOW, amounts, standing
from tests.support.extracts import write_extract

# What a MW that is short costs in an hour of May.
HOURLY = Decimal(PRICE) / len(WINDOW)


def inputs(found, *causes):
    [cause] = [each for each in found.causes if each.causes == causes]
    return cause.inputs


def changed_obligation(market, chance):
    more = chance.choice([-3, -1, 2, 5])
    market.update("obligations", {"cleared_ucap_mw": 10 + more}, resource_id="PEAKER")
    return "obligations", BUSINESS_DAYS * more * PRICE


def changed_buyout(market, chance):
    mw = chance.choice([0, 1, 3])
    market.update("buyouts", {"mw": mw}) if mw else market.remove("buyouts")
    return "buyouts", BUSINESS_DAYS * (2 - mw) * PRICE


def withdrawn_offers(market, chance):
    hours = chance.sample([(day, hour) for day in OFFERED_DAYS for hour in WINDOW], chance.randint(1, 5))
    for day, hour in hours:
        market.remove("energy_offers", trading_date=day, hour_ending=hour)
    return "energy_offers", -len(hours) * 10 * HOURLY


def standby_without_a_bid(market, chance):
    market.add("standby_notices", resource_id="DR", trading_date="2024-05-31")
    return "standby_notices", -10 * PRICE


def data_failure(market, chance):
    market.add("data_failures", resource_id="DR", billing_period=MAY)
    return "data_failures", -BUSINESS_DAYS * 10 * PRICE


def changed_reading(market, chance):
    more = chance.choice([100, 200, 500])
    market.update("meter_readings", {"kwh": 4000 + more}, trading_date="2024-05-28", hour_ending=15)
    return "meter_readings", -Decimal(more) / 1000 * 250


def harmless_edits(market, chance):
    """Rows of the same resources and days that move no amount, and every row in another place."""
    market.update("energy_offers", {"price": 51}, hour_ending=chance.choice([3, *WINDOW]), stage="real_time")
    market.remove("energy_offers", hour_ending=2)
    market.update("obligations", {"derate_factor": "0.9"}, resource_id="GEN")
    market.add("registered_capability", resource_id="DR", billing_period="2024-06", mw=5)
    market.update("meter_readings", {"kwh": 11000}, trading_date="2024-05-28", hour_ending=23)
    market.add("holidays", holiday_date="2024-05-20")
    market.add("holidays", holiday_date="2024-05-11")
    for rows in market.rows.values():
        chance.shuffle(rows)


EDITS = [
    changed_obligation,
    changed_buyout,
    withdrawn_offers,
    standby_without_a_bid,
    data_failure,
    changed_reading,
]


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 4))])
def test_random_edits_add_up_to_the_adjustment_and_are_named(market, seed):
    chance = random.Random(seed)
    expected = dict(edit(market, chance) for edit in chance.sample(EDITS, chance.randint(2, len(EDITS))))
    if {"buyouts", "obligations"} <= expected.keys():
        expected["buyouts + obligations"] = expected.pop("buyouts") + expected.pop("obligations")
    harmless_edits(market, chance)
    market.run()

    pending, statement = market.diff(), market.issue()
    assert amounts(pending.causes) == expected
    assert pending.total == statement.adjustment == sum(expected.values())
    assert market.diff(to_version=2).as_json()["causes"] == pending.as_json()["causes"]
    backwards = market.diff(from_version=2, to_version=1)
    assert amounts(backwards.causes) == {name: -amount for name, amount in expected.items()}


def test_a_row_is_followed_to_its_new_file_and_line(market):
    market.update("obligations", {"cleared_ucap_mw": "9.5"}, resource_id="GEN")
    market.remove("energy_offers", trading_date="2024-05-15", hour_ending=14, stage="day_ahead")
    market.remove("buyouts")
    write_extract(
        market.extracts / "obligations" / "new.csv", "obligations", market.rows.pop("obligations")[::-1]
    )
    market.run()

    found = market.diff()
    assert amounts(found.causes) == {
        "buyouts": BUSINESS_DAYS * 2 * PRICE,
        "obligations": -BUSINESS_DAYS * PRICE / Decimal(2),
        "energy_offers + obligations": Decimal("-9.5") * HOURLY,
    }
    assert found.as_json()["causes"][1]["inputs"] == [
        {
            "extract": "obligations",
            "key": {"obligation_period": "2024-summer", "resource_id": "GEN"},
            "old": {
                "values": {"cleared_ucap_mw": "10", "is_contingent": "false"},
                "file": "obligations.csv",
                "line": 2,
                "last_line": None,
            },
            "new": {
                "values": {"cleared_ucap_mw": "9.5", "is_contingent": "false"},
                "file": "obligations/new.csv",
                "line": 4,
                "last_line": None,
            },
        }
    ]
    offer, _ = inputs(found, "energy_offers", "obligations")
    # The header, a day of 72 rows and 13 hours of 3 come before it.
    assert (offer.old.file, offer.old.line, offer.new) == ("energy_offers.csv", 1 + 72 + 39 + 1, None)


def test_a_holiday_a_correction_and_a_parameter(market):
    market.add("holidays", holiday_date="2024-05-20")
    market.add("holidays", holiday_date="2024-05-30")
    market.update("clearing_prices", {"price": 100}, zone="East")
    market.add(
        "meter_corrections",
        meter_id="SITE",
        trading_date="2024-05-28",
        hour_ending=15,
        kwh=4400,
        reason="Drift",
    )
    market.add("rule_overrides", parameter="hdr_test_rate", value=300)
    market.add("rule_overrides", parameter="cnpf_05", value=3)
    market.run()

    found = market.diff()
    assert amounts(found.causes) == {
        "holidays": -2 * 10 * PRICE,
        "clearing_prices + holidays": 21 * 8 * 100 - 22 * 8 * PRICE,
        "meter_corrections + parameters": Decimal("7.6") * 300 - 8 * 250,
    }
    assert [each.key for each in inputs(found, "holidays")] == [{"holiday_date": "2024-05-30"}]
    _, rate = inputs(found, "meter_corrections", "parameters")
    assert (rate.old.values, rate.old.file) == ({"value": "250"}, None)
    assert (rate.new.values, rate.new.file, rate.new.line) == ({"value": "300"}, "rule_overrides.csv", 2)


def test_a_payout_moves_with_its_line_and_with_the_terms_in_force(market):
    market.update("contributor_terms", {"revenue_share": "0.5"})
    market.add("contributor_terms", **market.rows["contributor_terms"][0] | {"first_date": "2024-06-01"})
    market.add("contributor_terms", **market.rows["contributor_terms"][0] | {"first_date": "2024-04-01"})
    market.update("meter_readings", {"kwh": 4400}, trading_date="2024-05-28", hour_ending=15)
    market.run()

    found = market.diff()
    assert amounts(found.payouts) == {
        "contributor_terms": Decimal("-0.3") * BUSINESS_DAYS * 10 * PRICE,
        "contributor_terms + meter_readings": Decimal("0.5") * 1900 - Decimal("0.8") * 2000,
    }
    [terms] = found.payouts[0].inputs
    assert (terms.key["first_date"], terms.changed_columns) == ("2024-05-01", ["revenue_share"])
    assert amounts(found.causes) == {"meter_readings": -100}


@pytest.mark.slow
def test_an_uplift_and_a_true_up_take_the_causes_of_the_lines_that_they_rest_on(market):
    market.update("obligations", {"derate_factor": "0.8"}, resource_id="GEN")
    market.rows["standing_offers"] += standing("DR", "2024-06-01", "2024-10-31", 10, 500)
    for point, cells in {
        "MILL": {"load_class": "a", "peak_demand_factor": "0.25"},
        "TOWN": {"load_class": "b"},
    }.items():
        market.add(
            "loads", participant_id=point, delivery_point=point, billing_period="2024-10", aqew_mwh=9, **cells
        )
    market.run("2024-10")
    market.issue("2024-10")
    # GEN offers more than its obligation all summer, so October's true-up refunds May's charge.
    market.remove("energy_offers", trading_date="2024-05-15", hour_ending=14)
    market.update("loads", {"aqew_mwh": 20}, load_class="a")
    market.run("2024-10")

    found = market.diff("2024-10")
    [cause] = found.causes
    assert cause.causes == ("energy_offers",)
    refund = 10 * HOURLY
    moved = [(line.charge, line.resource_id, line.adjustment) for line in cause.lines]
    assert moved == [("CAACT", "GEN", refund), ("CAU", "TOWN", -refund * 3 / 4), ("CAU", "MILL", -refund / 4)]
    [day] = cause.inputs
    assert (day.key["trading_date"], day.old.values["rows"], day.new.values["rows"]) == (
        "2024-05-15",
        "72",
        "69",
    )


@pytest.mark.slow
def test_a_later_fact_is_a_cause_though_its_file_is_unchanged(market):
    market.add(
        "capacity_tests", resource_id="GEN", test_date="2024-05-22", notice_date="2024-06-10", delivered_mw=5
    )
    market.run()
    market.issue(kind="final")
    market.run("2024-06")

    found = market.diff()
    assert amounts(found.causes) == {"capacity_tests": -BUSINESS_DAYS * 10 * PRICE}
    assert "Version 2 was settled through 2024-05, and today through 2024-06" in found.notes[0]


@pytest.mark.slow
def test_the_hourly_uplift_moves_with_anothers_withdrawal_in_its_own_hour(market):
    for hour in (1, 2):
        when = {"trading_date": "2024-05-02", "hour_ending": hour}
        market.add("market_amounts", **when, component="nemsc", amount=1200)
        for load in "AB":
            market.add("withdrawals", **when, participant_id=load, delivery_point=load, mwh=1)
    market.run()
    market.issue()
    market.update("withdrawals", {"mwh": 3}, participant_id="A", hour_ending=1)
    market.update("market_amounts", {"amount": 2000}, hour_ending=2)
    market.run()

    found = market.diff()
    assert amounts(found.causes) == {"market_amounts": -800, "withdrawals": 0}
    assert [(line.resource_id, line.adjustment) for line in found.causes[1].lines] == [
        ("A", -300),
        ("B", 300),
    ]


def test_the_readers_name_real_steps_and_columns_and_leave_out_no_step_that_cites_a_row():
    kinds, extracts = step_kinds(), declared_extracts()["raw"]
    readers = set().union(*READ_BY.values())
    assert readers | MARKET_WIDE | SEASONAL | TIMED | VERBATIM.keys() <= {*kinds, ANY_LINE, CLASS_B_VOLUMES}
    for (extract, column), only in ONLY_READ_BY.items():
        assert extracts[extract].column(column)
        assert only <= READ_BY[extract]
    # These carry the place of a row that a step under them, or their line, reads.
    derived = {"capacity_cost", "class_b_cost", "failed_import_interval", "start_revenue", "parameter"}
    citing = {
        name for name, kind in kinds.items() if "source_file" in kind.columns or kind.table.startswith("raw.")
    }
    assert citing - readers <= derived
