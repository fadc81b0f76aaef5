"""A seeded market of importers alone, against the rules worked in exact fractions."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction
from itertools import product
from random import Random

import pytest

from tests.support.arithmetic import rounded
from tests.support.results import settled

DAY = "2006-10-31"
HOURS, INTERVALS = range(1, 25), range(1, 13)
GROUPS = {"A": "AB", "B": "AB", "C": "C"}
IMPORTS = list(product(GROUPS, ("MI", "NY"), HOURS))
QUANTITIES = ("pdr_dqsi_mw", "dqsi_mw", "mqsi_mw", "mqsw_mw")

random = Random(305)


def dollars():
    return Decimal(random.randint(-2_000, 9_000)).scaleb(-2)


def mw(chance):
    return Decimal(random.randint(0, 90_000)).scaleb(-3) if random.random() < chance else 0


# Ontario is a code word, so its letter case is free.
PRICES = {key: dollars() for key in product(("MI", "NY", "Ontario"), HOURS, INTERVALS)}
OFFERS = {
    key: list(zip((20, 55, 90), sorted(dollars() for _ in range(3)), strict=True))
    for key in product(IMPORTS, ("day_ahead", "real_time"))
}
SCHEDULES = {
    key: dict(zip(QUANTITIES, (mw(0.9), mw(0.9), mw(0.7), mw(0.3)), strict=True))
    | {"is_binding": random.random() < 0.02, "is_exempt": random.random() < 0.02}
    for key in product(IMPORTS, INTERVALS)
}


def operating_profit(price, quantity, pairs):
    profit, below = price * quantity, 0
    for up_to, asked in pairs:
        profit -= asked * max(0, min(quantity, up_to) - below)
        below = up_to
    return Fraction(profit)


def is_flagged(each, flag):
    return any(SCHEDULES[each, t][flag] for t in INTERVALS)


def quantities(each, stage):
    rows = {t: SCHEDULES[each, t] for t in INTERVALS}
    if stage == "real_time":
        return {t: row["mqsi_mw"] for t, row in rows.items()}
    return {t: min(row["pdr_dqsi_mw"], row["dqsi_mw"]) for t, row in rows.items()}


def guarantee(each, stage, by_interval):
    profits = (operating_profit(PRICES[*each[1:], t], q, OFFERS[each, stage]) for t, q in by_interval.items())
    return rounded(max(0, -sum(profits) / 12), 2)


def failure_charge(each):
    total = Fraction(0)
    for t in INTERVALS:
        short = max(0, SCHEDULES[each, t]["pdr_dqsi_mw"] - SCHEDULES[each, t]["dqsi_mw"])
        price = PRICES["Ontario", each[2], t]
        profit = operating_profit(price, short, OFFERS[each, "day_ahead"])
        total += min(max(0, profit), Fraction(max(0, price) * short))
    return 0 if is_flagged(each, "is_exempt") else rounded(-total / 12, 2)


def expected_lines():
    lines, paid, exports_left = {}, [], Counter()
    for each in IMPORTS:
        amounts = {
            stage: guarantee(each, stage, quantities(each, stage)) for stage in ("real_time", "day_ahead")
        }
        stage = max(amounts, key=amounts.get)
        lines[*each, "RT_IOG" if stage == "real_time" else "DA_IOG"] = amounts[stage]
        lines[*each, "DA_IFC"] = failure_charge(each)
        if amounts[stage] and not is_flagged(each, "is_binding"):
            paid.append((amounts[stage], each, stage))
        for t in INTERVALS:
            exports_left[GROUPS[each[0]], each[2], t] += SCHEDULES[each, t]["mqsw_mw"]
    for amount, each, stage in sorted(paid):
        adjusted = quantities(each, stage)
        for t in INTERVALS:
            cancelled = min(adjusted[t], exports_left[GROUPS[each[0]], each[2], t])
            exports_left[GROUPS[each[0]], each[2], t] -= cancelled
            adjusted[t] -= cancelled
        lines[*each, "IOG_OFFSET"] = -max(0, amount - guarantee(each, stage, adjusted))
    return {key: amount for key, amount in lines.items() if amount}


def import_row(each):
    return dict(zip(("participant_id", "intertie", "hour_ending"), each, strict=True), trading_date=DAY)


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    extracts = {
        "sharing_groups": [{"participant_id": name, "group_id": "AB"} for name in "AB"],
        "interval_prices": [
            {"location": location, "trading_date": DAY, "hour_ending": hour, "interval": t, "price": price}
            for (location, hour, t), price in PRICES.items()
        ],
        "intertie_offers": [
            import_row(each) | {"stage": stage, "quantity_mw": quantity, "price": price}
            for (each, stage), pairs in OFFERS.items()
            for quantity, price in pairs
        ],
        "intertie_schedules": [
            import_row(each) | {"interval": t} | row for (each, t), row in SCHEDULES.items()
        ],
    }
    with settled(tmp_path_factory.mktemp("random_imports"), extracts) as connection:
        yield connection


def test_every_line_is_the_rules_own_amount(warehouse):
    query = "select participant_id, resource_id, hour_ending, charge, amount from marts.settlement_lines"
    expected = expected_lines()

    assert {line[:4]: line[4] for line in warehouse.sql(query).fetchall()} == expected
    assert {key[3] for key in expected} == {"RT_IOG", "DA_IOG", "IOG_OFFSET", "DA_IFC"}


def test_importers_alone_settle_their_own_month_with_no_warning(warehouse):
    assert warehouse.sql("select billing_period, is_complete from marts.billing_periods").fetchall() == [
        ("2006-10", True)
    ]
    assert warehouse.sql("select distinct severity, code from marts.findings").fetchall() == [
        ("info", "totals_not_shared")
    ]
