"""Each dollar goes under the inputs that moved it, and under no other."""

from decimal import Decimal

import pytest

from tests.changes.market import BUSINESS_DAYS, HOURLY, PRICE, amounts, standing
from tests.support.extracts import write_extract


def inputs(found, *causes):
    [cause] = [each for each in found.causes if each.causes == causes]
    return cause.inputs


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
@pytest.mark.lengthy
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
@pytest.mark.lengthy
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
@pytest.mark.lengthy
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


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_line_rests_on_rows_of_other_seasons_and_on_its_transferors_prices(market):
    june, days = "2024-06", 20
    market.update("registered_capability", {"billing_period": "2024-03"})
    market.rows["standing_offers"] += standing("DR", "2024-06-01", "2024-10-31", 10, 500)
    market.add("standby_notices", resource_id="DR", trading_date="2024-06-04")
    market.add("rule_overrides", parameter="cnpf_06", value=1)
    season = {"obligation_period": "2024-summer"}
    for seller, zone, price in (("ZONAL", "East", None), ("PRICED", "East", 80), ("MOVER", "West", None)):
        market.add(
            "resources", resource_id=seller, participant_id="SELLER", zone=zone, resource_type="generation"
        )
        market.add("obligations", **season, resource_id=seller, cleared_ucap_mw=2, price=price)
        sides = {"from_resource_id": seller, "to_resource_id": "GEN"}
        market.add("transfers", **season, **sides, transfer_id=seller, mw=2, effective_date="2024-06-01")
    linked = {"resource_id": "LINKED"}
    market.add("clearing_prices", obligation_period="2024-winter", zone="West", price=50)
    market.add("resources", **linked, participant_id="OWNER", zone="West", resource_type="generation")
    market.rows["standing_offers"] += standing("LINKED", "2024-05-01", "2024-10-31", 20, 50)
    for period in ("2024-summer", "2024-winter"):
        market.add(
            "obligations",
            **linked,
            obligation_period=period,
            cleared_ucap_mw=2,
            price=50,
            is_contingent="true",
        )
    market.run(june)
    market.issue(june)
    # Buying out a contingent winter ends its summer too.
    dates = {"accepted_date": "2024-05-10", "effective_date": "2024-06-01"}
    market.add("buyouts", **linked, **dates, buyout_id="B2", obligation_period="2024-winter", mw=2)
    market.update("registered_capability", {"mw": 6})
    market.update("obligations", {"cleared_ucap_mw": 9}, resource_id="DR")
    market.update("clearing_prices", {"price": 100}, zone="East")
    market.update("obligations", {"price": 88}, resource_id="PRICED")
    market.update("resources", {"zone": "East"}, resource_id="MOVER")
    market.run(june)

    assert amounts(market.diff(june).causes) == {
        "buyouts": -days * 2 * 50,
        "obligations": -days * PRICE,
        "obligations + registered_capability": -(9 - 6) * PRICE,
        "clearing_prices": days * 8 * 10,
        "clearing_prices + obligations + resources": days * 2 * (10 + 8 + 10),
    }


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_payout_moves_with_the_baselines_readings_and_days_though_its_line_holds(market):
    market.add("contributors", meter_id="SHOP", first_date="2024-03-01", resource_id="DR")
    terms = {"meter_id": "SHOP", "customer_id": "GROCER", "revenue_share": "0.5"}
    market.add("contributor_terms", **market.rows["contributor_terms"][0] | terms)
    for row in market.where("meter_readings"):
        market.add(
            "meter_readings", **row | {"meter_id": "SHOP", "kwh": 2000 if row["kwh"] == 4000 else 4000}
        )
    market.run()
    market.issue()
    # One of the 15 highest days lifts SITE's baseline by 6 MWh, so the capped $2,000 goes 14 to 2, not 8 to 2.
    market.update(
        "meter_readings", {"kwh": 102000}, meter_id="SITE", trading_date="2024-04-30", hour_ending=15
    )
    moved = Decimal("0.8") * 150 - Decimal("0.5") * 150
    market.add(
        "meter_corrections", meter_id="SHOP", trading_date="2024-05-15", hour_ending=3, kwh=1, reason="Idle"
    )
    market.run()

    found = market.diff()
    assert (found.causes, amounts(found.payouts)) == ((), {"meter_readings": moved})
    market.issue()
    market.add("holidays", holiday_date="2024-05-20")
    market.add("holidays", holiday_date="2024-04-30")
    market.run()

    found = market.diff()
    assert (found.causes, amounts(found.payouts)) == ((), {"holidays": -moved})
    assert [each.key for each in found.payouts[0].inputs] == [{"holiday_date": "2024-04-30"}]


def test_a_buyout_is_the_cause_in_the_month_that_bills_it(market):
    market.issue("2024-04")
    market.update("buyouts", {"mw": 3})
    market.run()
    [cause] = market.diff("2024-04").causes
    assert (cause.causes, [change.key for change in cause.inputs]) == (("buyouts",), [{"buyout_id": "B1"}])


@pytest.mark.slow
def test_an_hours_readings_are_named_by_interval_with_their_quality(market):
    hour = {"meter_id": "SITE", "trading_date": "2024-05-28", "hour_ending": 15}
    market.remove("meter_readings", **hour)
    for interval in range(1, 13):
        kwh, quality = ("10.5", "estimated") if interval == 11 else (400, None)
        market.add("meter_readings", **hour, interval=interval, kwh=kwh, quality=quality)
    market.run()
    [change] = inputs(market.diff(), "meter_readings")
    assert change.old.values == {"hour": "4000 kWh"}
    assert change.new.values == {f"interval {n}": "400 kWh" for n in range(1, 13)} | {
        "interval 11": "10.5 kWh estimated"
    }
    lines = len(market.rows["meter_readings"]) + 1
    assert (change.new.file, change.new.line, change.new.last_line) == (
        "meter_readings.csv",
        lines - 11,
        lines,
    )
