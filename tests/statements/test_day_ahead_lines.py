"""Issuing and reconciling the sample's day-ahead lines, which have no charge type and no obligation period."""

import csv
from decimal import Decimal

import pytest

from capsettle import evidence_file
from capsettle.warehouse import connect, records
from tests.support.commands import invoke, pretend_settled, rows, tamper

ITEM = ["billing_period", "participant_id", "resource_id", "trading_date", "hour_ending", "amount"]
UNMATCHED = "select charge, status, difference from marts.reconciliation where status <> 'match' order by all"


@pytest.fixture
def warehouse(demo_copy):
    return demo_copy / "warehouse.duckdb"


@pytest.fixture
def march(warehouse):
    with connect(warehouse, read_only=True) as connection:
        return records(connection, "from marts.settlement_lines where billing_period = '2025-03'")


def reconcile(warehouse, lines, columns, *options, status=0):
    path = warehouse.with_name("statement.csv")
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, columns, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(lines)
    return invoke(warehouse, "reconcile", path, *options, status=status)


def test_a_statement_keeps_them_with_their_explanations_and_later_shows_their_changes(warehouse):
    asked = ["explain", "--resource", "MICHIGAN", "--charge", "IOG_OFFSET", "--period", "2025-03"]
    today = invoke(warehouse, *asked)
    invoke(warehouse, "issue", "2025-03")
    assert rows(warehouse, "from marts.pending_adjustments") == []

    pretend_settled(
        warehouse,
        "delete from raw.interval_prices; delete from marts.settlement_lines where charge = 'DA_FCC'",
    )
    invoke(warehouse, "issue", "2025-03")

    assert invoke(warehouse, *asked, "--version", "1") == today
    assert "interval_prices.csv line" in today
    assert rows(
        warehouse,
        "select charge, charge_type, obligation_period, adjustment from marts.statement_lines "
        "where version = 2 and adjustment <> 0",
    ) == [("DA_FCC", None, None, -6400)]


def test_they_are_compared_by_code_and_a_notice_shows_the_working(warehouse, march):
    lines = [line for line in march if line["charge"] != "DA_FCC"]
    next(line for line in lines if line["charge"] == "DA_IFC")["amount"] -= Decimal("0.01")
    notices = warehouse.with_name("notices.txt")

    reconcile(warehouse, lines, ["charge", *ITEM], "--dispute", "all", "--notice", notices, status=1)

    assert rows(warehouse, UNMATCHED) == [
        ("DA_FCC", "only_ours", 6400),
        ("DA_IFC", "differs", Decimal("0.01")),
    ]
    assert "DA_ISD = 70 MW: 100 PDR_DQSI − 30 DQSI  (intertie_schedules.csv line" in evidence_file(
        notices
    ).read_text(encoding="utf-8")


@pytest.mark.parametrize("their_number", [None, 9130])
def test_a_table_may_number_some_charges_and_name_the_others(warehouse, march, their_number):
    lines = [
        line | ({"charge": None} if line["charge_type"] else {"charge_type": their_number}) for line in march
    ]

    reconcile(warehouse, lines, ["charge", "charge_type", *ITEM])

    assert ("RT_IOG", "match") in rows(warehouse, "select charge, status from marts.reconciliation")


def test_a_statement_of_numbers_alone_does_not_miss_them(warehouse, march):
    lines = [line | {"charge_type": 9130} for line in march if line["charge"] == "RT_IOG"]

    reconcile(warehouse, lines, ["charge_type", *ITEM])

    assert rows(warehouse, "select status from marts.reconciliation") == [("not_covered",)]


def test_a_member_of_a_capacity_resource_keeps_only_its_day_ahead_lines_to_itself(warehouse, march):
    [(resource, point)] = rows(
        warehouse,
        "select resource_id, delivery_point from raw.resource_members semi join marts.settlement_lines "
        "using (resource_id) where resource_id in ? order by all limit 1",
        [line["resource_id"] for line in march],
    )
    tamper(warehouse, f"update marts.settlement_lines set resource_id = '{point}' where charge = 'DA_FCC'")
    lines = [
        line | {"resource_id": point}
        if line["resource_id"] == resource or line["charge"] == "DA_FCC"
        else line
        for line in march
    ]

    reconcile(warehouse, lines, ["charge", *ITEM])

    items = rows(warehouse, "select resource_id, charge from marts.reconciliation")
    assert {(resource, "CAAP"), (point, "DA_FCC")} <= set(items)
