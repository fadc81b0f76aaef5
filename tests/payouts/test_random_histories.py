"""Seeded histories of terms, events, restatements and issues in any order."""

import random
from collections import defaultdict

import pytest

from capsettle import Warehouse
from capsettle.warehouse import connect
from tests.payouts.books import TIERS, assert_balances_close, assert_months_add_up, random_terms
from tests.support.extracts import write_extracts
from tests.support.tables import values_of

DAYS = values_of("2024-08-01..2024-11-30")
MONTHS = values_of("2024-08..2024-11")
EVENTS = {"2024-08-28": "dispatch_test", "2024-09-04": "market", "2024-09-05": "dispatch_test"}
RESOURCES = ["A", "B", "C"]
METERS = [f"{resource}{number}" for resource in RESOURCES for number in range(4)]
STATEMENTS = ("customer_balances", "customer_site_lines", "customer_events", "customer_adjustments")


def random_market(chance):
    """All but the shape is drawn afresh, so that each run restates every month."""
    rows = defaultdict(list, performance_tiers=TIERS)

    def add(extract, **row):
        rows[extract].append(row)

    add("rule_overrides", parameter="hst_rate", value=chance.choice(["0.13", "0.15"]))
    for customer in "XYZ":
        add("customers", customer_id=customer, name=chance.random(), charges_hst=chance.random() < 0.5)
    for name in RESOURCES:
        own = {"resource_id": name}
        holder = chance.choice(["P", "P", "Q"])
        add("resources", **own, participant_id=holder, zone="West", resource_type="hdr_ci")
        for season in ("2024-summer", "2024-winter"):
            add(
                "obligations", **own, obligation_period=season, cleared_ucap_mw=chance.randint(2, 9), price=90
            )
        dates = {"first_date": DAYS[0], "last_date": chance.choice(DAYS[36:70])}
        add(
            "standing_offers",
            delivery_point=name,
            **dates,
            first_hour=1,
            last_hour=24,
            quantity_mw=9,
            price=500,
        )
        for day in chance.sample(DAYS, chance.choice([5, 110])):
            add("standby_notices", **own, trading_date=day)
        for day, kind in EVENTS.items():
            add("activations", **own, trading_date=day, first_hour=17, last_hour=17, kind=kind)
            add("dispatch_schedules", delivery_point=name, trading_date=day, hour_ending=17, mw="0.7")
    add_sites(add, chance)
    return rows


def add_sites(add, chance):
    for meter in METERS:
        add("contributors", resource_id=meter[0], meter_id=meter, first_date=chance.choice(DAYS[:20]))
        for day in (DAYS[0], chance.choice(DAYS[1:])):
            end = chance.choice(["", max(day, chance.choice(DAYS))])
            terms = {"first_date": day, "last_date": end, "customer_id": chance.choice("XYZ")}
            add("contributor_terms", meter_id=meter, **terms, **random_terms(chance))
        for day in DAYS[:36]:
            for hour in (13, 14, 15, 17):
                kwh = chance.randrange(1500) if day in EVENTS and hour == 17 else chance.randrange(900, 1400)
                add("meter_readings", meter_id=meter, trading_date=day, hour_ending=hour, kwh=kwh)


def statements(connection, month):
    """Without the version and status, which issuing fills in."""
    query = "select columns(lambda name: name not in ('version', 'status')) from marts.{} where billing_period = ?"
    return [
        connection.execute(f"{query.format(table)} order by all", [month]).fetchall() for table in STATEMENTS
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("seed", "rounds"), [(0, 2), *(pytest.param(seed, 5, marks=pytest.mark.lengthy) for seed in (1, 2, 3))]
)
def test_months_add_up_balances_close_and_no_issued_statement_changes(tmp_path, seed, rounds):
    chance, warehouse, issued = random.Random(seed), Warehouse(tmp_path / "warehouse.duckdb"), {}

    def check():
        with connect(warehouse.path, read_only=True) as connection:
            assert_months_add_up(connection)
            assert {month: statements(connection, month) for month in issued} == issued
            return assert_balances_close(connection)

    for _ in range(rounds):
        warehouse.run(write_extracts(tmp_path / "extracts", random_market(chance)), through=MONTHS[-1])
        check()
        month = chance.choice(MONTHS)
        with connect(warehouse.path, read_only=True) as connection:
            issued.setdefault(month, statements(connection, month))
        assert warehouse.issue(month, accept_warnings=True)
    balances = check().values()
    for column in ("adjustments", "held_back", "released", "carried_forward"):
        assert any(row[column] for row in balances), column
