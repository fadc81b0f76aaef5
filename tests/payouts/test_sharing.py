"""What each kind of term pays: worked scenarios, and seeded random aggregators in the same warehouse."""

import random
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import pytest

from capsettle.trace import PAYOUT_STEP, TODAYS_PAYOUTS, build_trace
from capsettle.trace.steps import read_steps
from tests.payouts.books import (
    TIERS,
    assert_balances_close,
    assert_months_add_up,
    cents,
    random_terms,
    records,
)
from tests.support.formulas import fault_of
from tests.support.results import differences, settled
from tests.support.scenarios import merged, read_scenarios, with_expectations
from tests.support.tables import values_of

SCENARIOS = read_scenarios(Path(__file__).parent / "scenarios")
DAYS = values_of("2024-05-01..2024-10-31")
EVENTS = {"2024-06-05": "capacity_test", "2024-06-06": "dispatch_test", "2024-06-07": "market"}


def random_aggregators(chance):
    rows = defaultdict(list, performance_tiers=[*TIERS])

    def add(extract, **row):
        rows[extract].append(row)

    for name in (f"random.{number}" for number in range(12)):
        own = {"resource_id": name}
        add("resources", **own, participant_id="RANDOM", zone="Toronto", resource_type="hdr_ci")
        add(
            "obligations",
            **own,
            obligation_period="2024-summer",
            cleared_ucap_mw=f"{chance.uniform(2, 9):.3f}",
        )
        add(
            "standing_offers",
            delivery_point=name,
            first_date=DAYS[0],
            last_date=chance.choice(DAYS[40:]),
            first_hour=13,
            last_hour=21,
            quantity_mw=10,
            price=500,
        )
        add("capacity_tests", **own, test_date="2024-06-05", notice_date="2024-07-02")
        for day in chance.sample(DAYS, 9):
            add("standby_notices", **own, trading_date=day)
        for day, kind in EVENTS.items():
            add("activations", **own, trading_date=day, first_hour=17, last_hour=17, kind=kind)
            add("dispatch_schedules", delivery_point=name, trading_date=day, hour_ending=17, mw="0.7")
        for meter in (f"{name}.{number}" for number in range(7)):
            first, last = chance.choice(DAYS[:50]), chance.choice(DAYS[50:])
            add("contributors", **own, meter_id=meter, first_date=first, last_date=chance.choice(["", last]))
            for day in chance.sample(DAYS[:70], chance.randrange(4)):
                add(
                    "contributor_terms",
                    meter_id=meter,
                    first_date=day,
                    customer_id=chance.choice("XYZ"),
                    **random_terms(chance),
                )
            for day in DAYS[:38]:
                for hour in (13, 14, 15, 17):
                    kwh = (
                        chance.randrange(1000)
                        if day in EVENTS and hour == 17
                        else chance.randrange(900, 1400)
                    )
                    add("meter_readings", meter_id=meter, trading_date=day, hour_ending=hour, kwh=kwh)
    return rows


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    rows = random_aggregators(random.Random(12))
    for extract, own in merged(SCENARIOS).items():
        rows[extract] += own
    with settled(tmp_path_factory.mktemp("payouts"), rows, through="2024-10") as connection:
        yield connection


@pytest.mark.parametrize("scenario", with_expectations(SCENARIOS), ids=str)
def test_scenario(warehouse, scenario):
    if found := differences(warehouse, scenario):
        pytest.fail(found, pytrace=False)


def test_payouts_add_up_to_the_settlement_lines_to_the_cent(warehouse):
    assert_months_add_up(warehouse)
    assert (
        warehouse.sql(
            "select line_id from marts.contributor_shares group by line_id having sum(meter_amount) <> max(line_amount)"
        ).fetchall()
        == []
    )


def test_the_random_aggregators_reach_every_way_of_sharing(warehouse):
    reached = "select distinct basis, customer_id is null from marts.contributor_shares where resource_id ^@ 'random.'"
    assert set(warehouse.sql(reached).fetchall()) == {
        ("nomination", False),
        ("shortfall", False),
        ("curtailment", False),
        ("curtailment", True),
    }


def test_no_meter_is_paid_for_availability_outside_its_enrolment_or_before_its_terms(warehouse):
    assert (
        warehouse.sql(
            """from marts.contributor_shares inner join raw.contributors using (meter_id)
        where charge = 'CAAP' and (billing_period < strftime(greatest(first_date, terms_date), '%Y-%m')
            or billing_period > strftime(last_date, '%Y-%m'))"""
        ).fetchall()
        == []
    )


def test_each_balance_closes_and_is_what_a_clerk_would_carry_from_month_to_month(warehouse):
    shares = defaultdict(Decimal)
    for line in records(warehouse, "from marts.customer_site_lines"):
        key = line["participant_id"], line["customer_id"], line["billing_period"]
        shares[key] += line["amount"] * (line["holdback_share"] or 0)
    held, carried = defaultdict(Decimal), defaultdict(Decimal)
    for (*customer, month), row in assert_balances_close(warehouse).items():
        key, is_last = tuple(customer), month == "2024-10"
        kept = 0 if is_last else max(0, min(cents(shares[*key, month]), row["earned"]))
        released = held[key] if is_last else 0
        held[key] += kept - released
        assert (row["brought_forward"], row["held_back"], row["released"]) == (carried[key], kept, released)
        assert row["still_held"] == held[key]
        carried[key] = row["carried_forward"]
    assert not any(held.values())


def test_no_capped_site_bears_more_than_its_cap_and_no_fixed_one_bears_anything(warehouse):
    months = warehouse.sql(
        """select -sum(least(amount, 0)), sum(greatest(amount, 0) * charge_cap_share), sum(cap_relief) > 0
        from marts.customer_site_lines where charge_cap_share is not null
        group by billing_period, meter_id, customer_id"""
    ).fetchall()
    assert {is_capped for *_, is_capped in months} == {True, False}
    assert all(borne == cents(cap) if is_capped else borne <= cents(cap) for borne, cap, is_capped in months)
    fixed = "select distinct charge, amount < 0 from marts.customer_site_lines where revenue_share is null"
    assert set(warehouse.sql(fixed).fetchall()) == {("CAAP", False), ("CATAP", False), ("CAEOP", False)}


def test_every_printed_formula_of_a_payout_comes_to_its_steps_value(warehouse):
    warehouse.execute(
        f"create temp table asked as select ? as charge, line_id from {TODAYS_PAYOUTS}", [PAYOUT_STEP]
    )
    build_trace(warehouse, "temp.main.asked")
    roots = [each for (each,) in warehouse.sql("select step_id from temp.main.traced_lines").fetchall()]
    steps = read_steps(warehouse, "temp.main.traced_steps", roots).values()
    assert {step.kind for step in steps} >= {
        "capped_charge",
        "spared_share",
        "site_ratio",
        "energy_pay",
        "tier",
    }
    assert {step.kind: (step, fault) for step in steps if (fault := fault_of(step))} == {}
