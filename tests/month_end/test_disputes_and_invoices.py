"""From a difference to its recovery, and from the statements to the invoice."""

from datetime import date
from decimal import Decimal

import pytest

from capsettle import dispute_rows
from capsettle.pipeline import loading
from tests.month_end.market import CAAC, CAAP, DAYS, right_files, write_file
from tests.support.commands import invoke, rows
from tests.support.warehouses import write_files

JUNE, WRONG = [day for day in DAYS if day.month == 6], date(2024, 6, 12)
DISPUTES = "dispute_id,participant_id,billing_period,resource_id,charge,trading_date,claimed_amount,status\n"
POSITIONS = (
    "select dispute_id, recovered_amount, outstanding_amount from marts.dispute_positions order by all"
)


def findings(warehouse, code):
    return [
        message
        for (message,) in rows(
            warehouse.path, "select message from marts.findings where code = ? order by all", code
        )
    ]


def write_june(folder, errors):
    files = right_files()
    for (name, kind, day), error in errors.items():
        files["P", day][name, kind, day] += error
    for day in JUNE:
        write_file(folder / f"{day}.txt", files["P", day])
    return files


def test_a_dispute_from_its_notice_to_its_recovery(warehouse, folder, monkeypatch):
    inbox = folder / "inbox"
    files = write_june(inbox, {("ASH", CAAC, WRONG): -500})
    # The statement is assumed for June 26. Ten business days on, with Canada Day between, is July 11.
    monkeypatch.setattr(loading, "today", lambda: date(2024, 7, 4))
    printed = invoke(
        warehouse.path, "reconcile", inbox, "--dispute", "1", "--notice", folder / "notice.txt", status=1
    )
    assert findings(warehouse, "last_day_to_file_near") == [
        "A difference in CAAC of ASH, $500.00 in all, has no dispute, and the last day to file is 2024-07-11, by an "
        "assumed statement date."
    ]
    notice = (folder / "notice.txt").read_text(encoding="utf-8")
    assert len(notice.splitlines()) < 30
    assert "by an assumed statement date" in " ".join(notice.split())

    write_files(folder / "extracts", {"disputes.csv": printed[printed.index("dispute_id,") :]})
    warehouse.settle(folder / "extracts")
    name = "2024-06-12-ASH-CAAC"
    assert (rows(warehouse.path, POSITIONS), findings(warehouse, "last_day_to_file_near")) == (
        [(name, 0, 500)],
        [],
    )
    assert f"filed as {name}" in invoke(warehouse.path, "reconcile", inbox, status=1)

    for day, amount, position in ((date(2024, 7, 2), 200, (200, 300)), (date(2024, 7, 3), 300, (500, 0))):
        write_file(inbox / f"{day}.txt", files["P", day] | {("ASH", CAAC, WRONG): Decimal(amount)})
        result = warehouse.reconcile(inbox)
        assert rows(warehouse.path, POSITIONS) == [(name, *position)]
    assert result.differences == []


@pytest.mark.parametrize(
    ("today", "codes"),
    [
        ("2024-07-03", []),
        ("2024-07-11", ["last_day_to_file_near"]),
        ("2024-07-12", ["last_day_to_file_passed"]),
    ],
)
@pytest.mark.slow
def test_a_last_day_is_near_within_five_business_days(warehouse, folder, monkeypatch, today, codes):
    write_june(folder / "inbox", {("ASH", CAAC, WRONG): -500})
    monkeypatch.setattr(loading, "today", lambda: date.fromisoformat(today))
    warehouse.reconcile(folder / "inbox")
    assert rows(warehouse.path, "select code from marts.findings where code like 'last_day%'") == [
        (each,) for each in codes
    ]


def test_each_way_in_which_a_dispute_ends(warehouse, folder):
    days = {
        name: date(2024, 6, day)
        for name, day in (("final", 3), ("undone", 4), ("denied", 5), ("grown", 6), ("part", 7))
    }
    errors = {
        ("ASH", CAAC, days[name]): error
        for name, error in (("final", -10), ("denied", -30), ("grown", -40), ("part", -50))
    }
    inbox = folder / "inbox"
    files = write_june(inbox, errors | {("ELM", CAAP, JUNE[-1]): -60})
    write_file(inbox / "2024-06-03_final.txt", right_files()["P", days["final"]])
    later = {
        date(2024, 7, 2): {
            ("ASH", CAAC, days["undone"]): Decimal(-20),
            ("ASH", CAAC, days["part"]): Decimal(5),
        },
        date(2024, 7, 3): {("ASH", CAAC, days["undone"]): Decimal(20)},
    }
    files["P", date(2024, 7, 31)]["ELM", CAAP, date(2024, 7, 31)] += 60
    for day in (day for day in DAYS if day.month == 7):
        write_file(inbox / f"{day}.txt", files["P", day] | later.get(day, {}))
    claims = {
        "final": "10,upheld",
        "undone": "20,upheld",
        "denied": "30,denied",
        "grown": "4,accepted",
        "part": "15,filed",
    }
    disputes = "".join(f"{name},P,2024-06,ASH,caac,{days[name]},{claim}\n" for name, claim in claims.items())
    more = "month,P,2024-06,ELM,1314,,60,filed\ntypo,P,2024-06,AHS,CAAC,,1,filed\n"
    warehouse.settle(write_files(folder / "extracts", {"disputes.csv": DISPUTES + disputes + more}))

    result = warehouse.reconcile(inbox)
    assert rows(warehouse.path, POSITIONS) == [
        ("denied", 0, 0),
        ("final", 10, 0),
        ("grown", 0, 0),
        ("month", 60, 0),
        ("part", 5, 10),
        ("typo", 0, 1),
        ("undone", 20, 0),
    ]
    assert [(item.dispute_id, item.difference) for item in result.differences] == [
        ("part", 45),
        ("grown", 40),
    ]
    # Both have passed their claims, so each is still to file, under a name of its own.
    assert not any(item.is_disputed for item in result.differences)
    assert "2024-06-07-ASH-CAAC-45.00," in dispute_rows(result.differences)
    assert [item.dispute_id for item in result.let_stand] == ["denied"]
    assert [(item.billing_period, item.difference) for item in result.timing] == [
        ("2024-06", 60),
        ("2024-07", -60),
    ]
    [unmatched] = findings(warehouse, "dispute_not_matched")
    assert "typo" in unmatched


@pytest.mark.slow
def test_an_accepted_difference_no_longer_fails_reconcile(warehouse, folder):
    write_june(folder / "inbox", {("ASH", CAAC, WRONG): -500})
    warehouse.settle(
        write_files(folder / "extracts", {"disputes.csv": f"{DISPUTES}D,P,2024-06,ASH,CAAC,,500,accepted\n"})
    )
    assert "Different: 0. Not covered by capsettle: 60. Accepted or denied: 1." in invoke(
        warehouse.path, "reconcile", folder / "inbox"
    )


def test_an_invoice_beside_the_statements_our_amount_and_the_rate(warehouse, folder):
    # June has 20 business days, and its charge is $135 on each. July has 22, at $180.
    invoices = """invoice_id,charge_type,participant_id,billing_period,amount,tax
    JUNE,1314,P,2024-06,36000,4680
    JUNE,1315,P,2024-06,-5900,-295
    JUNE,100,P,2024-06,74073.61,
    JULY,1314,P,2024-07,39600,5148.01
    JULY,1315,P,2024-07,-7420,-371
    Q1,1314,Q,2024-06,17000,2210
    Q2,1314,Q,2024-06,1000,130
    Q2,100,Q,2024-06,5,0.65
    Q3,1314,Q,2024-07,19799,
    Q3,1315,Q,2024-07,-3960,
    """.replace("    ", "")
    extracts = {"invoices.csv": invoices, "rule_overrides.csv": "parameter,value\nhst_rate_caac,0.05\n"}
    warehouse.settle(write_files(folder / "extracts", extracts))
    files = write_june(folder / "inbox", {("ASH", CAAC, WRONG): -500})
    files["P", date(2024, 7, 2)]["ASH", CAAC, WRONG] = Decimal(500)
    for day in (day for day in DAYS if day.month == 7):
        write_file(folder / "inbox" / f"{day}.txt", files["P", day])
    warehouse.reconcile(folder / "inbox")

    query = (
        "select invoice_id, charge_type, statement_amount, our_amount, expected_tax, status "
        "from marts.invoice_check"
    )
    assert set(rows(warehouse.path, query)) == {
        ("JUNE", 1314, 36000, 36000, 4680, "match"),
        # It billed the wrong charge, and July's invoice gave it back.
        ("JUNE", 1315, -5400, -5400, -295, "match"),
        ("JULY", 1315, -7920, -7920, -371, "match"),
        ("JUNE", 100, 60 * Decimal("1234.56"), None, Decimal("9629.57"), "differs_from_statements"),
        ("JULY", 1314, 39600, 39600, 5148, "tax_differs"),
        ("Q1", 1314, None, 18000, 2210, "match"),
        ("Q2", 1314, None, 18000, 130, "match"),
        ("Q2", 100, None, None, Decimal("0.65"), "not_compared"),
        ("Q3", 1314, None, 19800, Decimal("2573.87"), "differs_from_ours"),
        ("Q3", 1315, None, -3960, -198, "match"),
    }
    assert findings(warehouse, "invoice_differs") == [
        "Invoice JULY has $5148.01 of tax for charge type 1314, but a rate of 0.13 gives $5148.00.",
        "Invoice JUNE has $74073.61 for charge type 100, but the IESO's statements add up to $74073.60.",
        "Invoice Q1, Q2 has no line for charge type 1315, where our amount is $-2700.00.",
        "Invoice Q3 has $19799.00 for charge type 1314, but our amount is $19800.00.",
    ]


@pytest.mark.slow
def test_an_adjustment_that_no_invoice_bills_and_one_that_has_no_hour(warehouse, folder):
    invoices = (
        "invoice_id,charge_type,participant_id,billing_period,amount\n"
        "JUNE,1320,P,2024-06,-600\nJULY,1314,P,2024-07,39600\n"
    )
    hourly = (
        DISPUTES.replace("status", "status,hour_ending") + f"HOUR,P,2024-06,ASH,CAEOP,{WRONG},600,filed,17\n"
    )
    warehouse.settle(write_files(folder / "extracts", {"invoices.csv": invoices, "disputes.csv": hourly}))
    files = write_june(folder / "inbox", {})
    with (folder / "inbox" / f"{WRONG}.txt").open("a", encoding="utf-8") as file:
        file.write("DP|1320|12-JUN-2024|17|0|-600.00|ONZN|100001\n")
    last = date(2024, 7, 31)
    write_file(folder / "inbox" / f"{last}.txt", files["P", last] | {("ASH", 1320, WRONG): Decimal(600)})
    warehouse.reconcile(folder / "inbox")
    assert rows(warehouse.path, POSITIONS) == [("HOUR", 600, 0)]
    assert (
        "The invoices of 2024-06 to 2024-07 have $-600.00 in all for charge type 1320, but those months' statements "
        "have $0.00."
    ) in findings(warehouse, "invoice_differs")


@pytest.mark.slow
@pytest.mark.lengthy
def test_disputes_of_one_item_count_each_dollar_once(warehouse, folder):
    inbox, turned, hourly = folder / "inbox", date(2024, 6, 13), date(2024, 6, 14)
    files = write_june(inbox, {("ASH", CAAC, WRONG): -500, ("ASH", CAAC, turned): -30})
    with (inbox / f"{hourly}.txt").open("a", encoding="utf-8") as file:
        file.writelines(f"DP|1320|14-JUN-2024|{hour}|0|-{hour - 14}00|ONZN|100001\n" for hour in (15, 16))
    disputes = (
        f"{DISPUTES.replace('status', 'status,hour_ending')}"
        f"old,P,2024-06,ASH,CAAC,{WRONG},500,filed,\nnew,P,2024-06,ASH,CAAC,{WRONG},700,filed,\n"
        f"h15,P,2024-06,ASH,1320,{hourly},100,filed,15\nh16,P,2024-06,ASH,1320,{hourly},200,filed,16\n"
        f"turned,P,2024-06,ASH,CAAC,{turned},30,denied,\n"
        f"month,P,2024-06,ELM,CAAC,,0,filed,\nday,P,2024-06,ELM,1315,{WRONG},0,filed,\n"
    )
    locations = "location_id,resource_id\n100001.0,ASH\n100002.0,ELM\n"
    warehouse.settle(
        write_files(folder / "extracts", {"disputes.csv": disputes, "location_ids.csv": locations})
    )

    def adjusted(day, daily, of_hours, others=()):
        day, changes = date(2024, 7, day), {("ASH", CAAC, WRONG): daily, ("ASH", 1320, hourly): of_hours}
        write_file(inbox / f"{day}.txt", files["P", day] | changes | dict(others))
        result = warehouse.reconcile(inbox)
        positions = {name: tuple(rest) for name, *rest in rows(warehouse.path, POSITIONS)}
        undisputed = [item.difference for item in result.differences if not item.is_disputed]
        return [positions[name] for name in ("old", "new", "h15", "h16")], undisputed

    assert adjusted(1, -200, 50, {("ASH", CAAC, turned): 60}) == (
        [(0, 0), (0, 700), (50, 50), (0, 200)],
        [-30],
    )
    assert adjusted(2, 300, 100) == ([(0, 0), (300, 400), (100, 0), (50, 150)], [-30])
    assert adjusted(3, 400, 150) == ([(0, 0), (700, 0), (100, 0), (200, 0)], [-30])
    [overlap] = findings(warehouse, "overlapping_disputes")
    assert overlap.startswith("Dispute day overlaps month,")
