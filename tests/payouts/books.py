"""Random contracts, and what must hold of any warehouse's payouts and balances."""

from collections import defaultdict
from decimal import ROUND_HALF_UP, Decimal

TIERS = [
    {"tier_schedule": "RANDOM", "from_ratio": ratio, "factor": factor}
    for ratio, factor in (("0.1", "0.35"), ("0.4", "0.8"), ("0.9", "1.07"))
]


def random_terms(chance):
    def perhaps(value):
        return value if chance.random() < 0.6 else ""

    terms = {
        "nominated_mw": f"{chance.uniform(0, 3):.3f}",
        "holdback_share": perhaps(f"{chance.random():.4f}"),
    }
    if chance.random() < 0.4:
        return terms | {
            "rate_per_mw_day": f"{chance.uniform(0, 150):.2f}",
            "rate_per_mwh": perhaps(f"{chance.uniform(0, 400):.2f}"),
            "tier_schedule": perhaps("RANDOM"),
        }
    return terms | {
        "revenue_share": f"{chance.random():.10f}",
        "shortfall_basis": perhaps("site"),
        "charge_cap_share": chance.choice(["", f"{chance.random():.3f}"]),
    }


def cents(amount):
    return amount.quantize(Decimal("0.01"), ROUND_HALF_UP)


def records(connection, query):
    answer = connection.execute(query)
    return [
        dict(zip((each[0] for each in answer.description), row, strict=True)) for row in answer.fetchall()
    ]


def sums(connection, table, key, amount="amount", where="true"):
    query = f"select {key}, sum({amount}) from marts.{table} where {where} group by all"
    return {tuple(row[:-1]): row[-1] for row in connection.execute(query).fetchall() if row[-1]}


def assert_months_add_up(connection):
    key = "billing_period, participant_id, resource_id, charge"
    assert sums(connection, "contributor_payouts", key) == sums(connection, "settlement_lines", key)


def assert_balances_close(connection):
    """Returns the balances by participant, customer and month."""
    customer, month = "participant_id, customer_id", "participant_id, customer_id, billing_period"
    balances = records(connection, "from marts.customer_balances order by billing_period")
    paid, held, carried = defaultdict(Decimal), defaultdict(Decimal), {}
    for row in balances:
        due = row["brought_forward"] + row["earned"] + row["adjustments"] - row["held_back"] + row["released"]
        assert (row["payable"], row["carried_forward"]) == (max(due, 0), min(due, 0)), row
        assert 0 <= row["held_back"] <= max(row["earned"], 0), row
        assert (
            row["total_to_pay"] - row["payable"]
            == row["hst"]
            == cents(row["payable"] * (row["hst_rate"] or 0))
        )
        key = row["participant_id"], row["customer_id"]
        paid[key] += row["payable"]
        held[key] += row["held_back"] - row["released"]
        carried[key] = row["carried_forward"]
    closing = {key: total for key in paid if (total := paid[key] + held[key] + carried[key])}
    assert closing == sums(connection, "contributor_payouts", customer, where="customer_id is not null")
    assert sums(connection, "customer_site_lines", month) == sums(
        connection, "customer_balances", month, "earned"
    )
    assert sums(connection, "customer_adjustments", month, "adjustment") == sums(
        connection, "customer_balances", month, "adjustments"
    )
    return {(row["participant_id"], row["customer_id"], row["billing_period"]): row for row in balances}
