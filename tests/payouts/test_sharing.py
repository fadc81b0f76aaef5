"""How lines are shared among meters: worked scenarios, and seeded random aggregators in the same warehouse."""

import random
from collections import defaultdict
from pathlib import Path

import pytest

from tests.support.results import differences, settled
from tests.support.scenarios import merged, read_scenarios, with_expectations
from tests.support.tables import values_of

SCENARIOS = read_scenarios(Path(__file__).parent / "scenarios")
DAYS = values_of("2024-05-01..2024-10-31")
EVENTS = {"2024-06-05": "capacity_test", "2024-06-06": "dispatch_test", "2024-06-07": "market"}


def random_aggregators(chance):
    rows = defaultdict(list)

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
                terms = {
                    "nominated_mw": f"{chance.uniform(0, 3):.3f}",
                    "revenue_share": f"{chance.random():.10f}",
                }
                add(
                    "contributor_terms",
                    meter_id=meter,
                    first_date=day,
                    customer_id=chance.choice("XYZ"),
                    **terms,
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
    sums = "select billing_period, resource_id, charge, sum(amount) from marts.{} group by all order by all"
    assert (
        warehouse.sql(sums.format("contributor_payouts")).fetchall()
        == warehouse.sql(sums.format("settlement_lines")).fetchall()
    )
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
