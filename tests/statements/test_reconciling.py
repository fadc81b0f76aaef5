"""Statements made from the sample's own July, with differences planted in them."""

import csv
from decimal import Decimal

import pytest

from capsettle.warehouse import connect, records
from tests.support.commands import invoke, rows, tamper

COLUMNS = [
    "billing_period",
    "participant_id",
    "resource_id",
    "charge_type",
    "trading_date",
    "hour_ending",
    "amount",
]
UNMATCHED = (
    "select resource_id, charge_type, trading_date::text, status, difference, likely_cause "
    "from marts.reconciliation where status <> 'match'"
)


@pytest.fixture
def warehouse(demo_copy):
    return demo_copy / "warehouse.duckdb"


def our_lines(warehouse, condition="billing_period = '2024-07'"):
    with connect(warehouse, read_only=True) as connection:
        return records(connection, f"from marts.settlement_lines where {condition}")


def one(lines, resource_id, charge, day=None):
    [line] = [
        each
        for each in lines
        if (each["resource_id"], each["charge"]) == (resource_id, charge)
        and day in (None, str(each["trading_date"]))
    ]
    return line


def as_table(path, lines, columns=COLUMNS):
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, columns, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(lines)
    return path


def as_statement_file(path, lines):
    text = ["H|123456|31-JUL-2024|1|ST|P|P", "SC|1314|Availability payment|31-JUL-2024|999999.99|N"]
    for line in lines:
        day = f"{line['trading_date']:%d-%b-%Y}".upper() if line["trading_date"] else "31-JUL-2024"
        fields = [
            line["charge_type"],
            day,
            line["hour_ending"] or 0,
            0,
            line["amount"],
            "ONZN",
            line["resource_id"],
            "P",
        ]
        text.append("|".join(map(str, ["MP" if line["charge_type"] == 9990 else "DP", *fields, *[""] * 26])))
    path.write_text("\r\n".join(text) + "\r\n")
    return path


@pytest.fixture
def planted(warehouse):
    lines = our_lines(warehouse)
    one(lines, "BIRCH_GAS", "CAAP")["amount"] += Decimal("0.01")
    lines.remove(one(lines, "SPRUCE_HYDRO", "CABOC"))
    lines.append({**one(lines, "CEDAR_GAS", "CAAP"), "charge_type": 1318, "amount": Decimal("-500.00")})
    # 81 MWh short × 367.41 ÷ 9 h × 1.5, where the month's CNPF is 2.
    one(lines, "LARCH_HYDRO", "CAAC", "2024-07-22")["amount"] = Decimal("-4960.04")
    lines.append({**one(lines, "BIRCH_GAS", "CAAP"), "charge_type": 9990, "amount": Decimal("-12.34")})
    return lines


@pytest.mark.parametrize("write", [as_table, as_statement_file])
def test_exactly_the_planted_differences_are_reported(warehouse, planted, tmp_path, write):
    statement = write(tmp_path / "statement.txt", planted)
    output = invoke(warehouse, "reconcile", statement, status=1)

    cnpf = "The IESO used a CNPF of 1.5 for 2024-07, not 2."
    assert set(rows(warehouse, UNMATCHED)) == {
        ("BIRCH_GAS", 1314, None, "differs", Decimal("-0.01"), None),
        # Half of 6 MW × 367.41 × (1 − 2) over the 40 business days of August and September.
        ("SPRUCE_HYDRO", 1319, "2024-07-19", "only_ours", Decimal("-44089.20"), None),
        ("CEDAR_GAS", 1318, None, "only_theirs", 500, None),
        ("LARCH_HYDRO", 1315, "2024-07-22", "differs", Decimal("-1653.34"), cnpf),
        (
            "BIRCH_GAS",
            9990,
            None if write is as_table else "2024-07-31",
            "not_covered",
            Decimal("12.34"),
            None,
        ),
    }
    largest_first = ["SPRUCE_HYDRO", "LARCH_HYDRO", "CEDAR_GAS", "BIRCH_GAS"]
    assert sorted(largest_first, key=output.index) == largest_first
    assert "Different: 4. Not covered by capsettle: 1." in output

    before = warehouse.read_bytes()
    assert "already in the ledger" in invoke(warehouse, "reconcile", statement, statement, status=1)
    assert warehouse.read_bytes() == before
    assert "Different: 3." in invoke(warehouse, "reconcile", statement, "--tolerance", "0.01", status=1)


@pytest.mark.parametrize(
    "columns",
    [
        ["billing_period", "charge", "amount"],
        ["billing_period", "charge_type", "amount"],
        ["billing_period", "participant_id", "charge", "amount"],
        ["billing_period", "resource_id", "trading_date", "charge_type", "charge", "amount"],
    ],
)
def test_both_sides_are_summed_to_the_grain_that_the_table_has(warehouse, tmp_path, columns):
    # August has CATAP and CAEOP, which share a charge type.
    lines = our_lines(warehouse, "billing_period = '2024-08' and obligation_period is not null")
    tamper(warehouse, "delete from marts.settlement_lines where obligation_period is null")
    invoke(warehouse, "reconcile", as_table(tmp_path / "theirs.csv", lines, columns))

    keys = [column for column in columns if column != "amount"]
    groups = {tuple(line[key] for key in keys) for line in lines}
    assert rows(
        warehouse, "select count(*), sum(abs(our_amount - their_amount)) from marts.reconciliation"
    ) == [(len(groups), 0)]


def test_a_later_statement_replaces_only_its_own_participants(warehouse, tmp_path):
    lines = our_lines(warehouse)
    wrong = [{**line, "amount": line["amount"] + 1} for line in lines if line["charge"] == "CAAP"]
    right = [line for line in lines if line["participant_id"] == "MOONBEAM_POWER"]
    invoke(warehouse, "reconcile", as_table(tmp_path / "preliminary.csv", wrong), status=1)
    invoke(warehouse, "reconcile", as_table(tmp_path / "final.csv", right))

    unmatched = "select distinct participant_id from marts.reconciliation where status <> 'match'"
    assert {row[0] for row in rows(warehouse, unmatched)} == {line["participant_id"] for line in wrong} - {
        "MOONBEAM_POWER"
    }
    both = [tmp_path / "preliminary.csv", tmp_path / "final.csv"]
    assert "has the same item" in invoke(warehouse, "reconcile", *both, status=2)


def test_tables_given_together_are_one_statement_and_delivery_points_add_up(warehouse, tmp_path):
    [(resource, points)] = rows(
        warehouse,
        "select resource_id, list(delivery_point) from raw.resource_members group by 1 order by 1 limit 1",
    )
    owner = one(our_lines(warehouse), resource, "CAAP")["participant_id"]
    lines = our_lines(warehouse, f"billing_period = '2024-07' and participant_id = '{owner}'")
    whole = one(lines, resource, "CAAP")
    lines.remove(whole)
    parts = [
        {**whole, "resource_id": points[0], "amount": 1},
        {**whole, "resource_id": points[1], "amount": whole["amount"] - 1},
    ]

    invoke(
        warehouse,
        "reconcile",
        as_table(tmp_path / "a.csv", lines),
        as_table(tmp_path / "b.csv", parts),
    )
    assert rows(warehouse, "select count(*) from marts.reconciliation") == [(len(lines) + 1,)]


@pytest.mark.parametrize(("days", "word"), [(23, "more"), (21, "fewer")])
def test_another_count_of_business_days_is_named(warehouse, tmp_path, days, word):
    lines = our_lines(warehouse)
    one(lines, "BIRCH_GAS", "CAAP")["amount"] = days * 112 * Decimal("367.41")
    assert f"counted one {word} business day" in invoke(
        warehouse, "reconcile", as_table(tmp_path / "t.csv", lines), status=1
    )


def test_a_notice_has_what_the_ieso_needs(warehouse, planted, tmp_path):
    options = ["--statement-date", "2024-08-20", "--dispute", "2,3", "--notice", tmp_path / "notice.txt"]
    invoke(warehouse, "reconcile", as_table(tmp_path / "theirs.csv", planted), *options, status=1)
    cnpf, extra = (
        " ".join(part.split())
        for part in (tmp_path / "notice.txt").read_text(encoding="utf-8").split("=" * 78)
    )

    assert "Statement date: 2024-08-20 " in cnpf
    # Ten business days on, with Labour Day between.
    assert "Last day to file: 2024-09-04" in cnpf
    assert "Trading day: 2024-07-22" in cnpf
    assert "Item: CAAC, charge type 1315, for LARCH_HYDRO" in cnpf
    assert "used a CNPF of 1.5" in cnpf
    assert "from -4,960.04 to -6,613.38: $1,653.34 is owed by the participant" in cnpf
    assert ".csv" not in cnpf
    evidence = (tmp_path / "notice-evidence.txt").read_text(encoding="utf-8")
    assert "energy_offers.csv line" in evidence
    assert "$500.00 is owed to the participant" in extra
    assert "WARNING" not in cnpf + extra


def test_disputing_a_test_that_delivered_under_1_mw_is_warned_against(warehouse, tmp_path):
    lines = our_lines(warehouse)
    one(lines, "CATNAP_WEST", "CAIPA")["amount"] -= 100
    statement = as_table(tmp_path / "theirs.csv", lines)
    assert "raises its UCAP" not in invoke(warehouse, "reconcile", statement, "--dispute", "all", status=1)

    tamper(warehouse, "update variables.ucap_adjustment set is_forfeitable = true")
    output = invoke(warehouse, "reconcile", statement, "--dispute", "all", status=1)
    assert output.count("raises its UCAP Adjustment to 100%") == 2
    # With no date given: ten business days after July 31, with Civic Holiday between, and ten more.
    assert "2024-08-15 (assumed" in output
    assert "2024-08-29" in output


def test_the_statement_files_layout_can_be_overridden(warehouse, tmp_path):
    tamper(
        warehouse, "update reference.parameters set value = '7' where parameter = 'statement_field_amount'"
    )
    (tmp_path / "s.txt").write_text("DP|1314|31-JUL-2024|0|0|x|905298.24|BIRCH_GAS\n")
    assert "Matching: 1." in invoke(warehouse, "reconcile", tmp_path / "s.txt", status=1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("H|1\n\nDP|1314|31-JUL-2024|0|0|lots|Z|GEN\n", "s.txt, line 3, column 6 (amount), value 'lots'"),
        ("H|1\nDP|1314|31-JUL-2024|0\n", "s.txt, line 2: The record has 4 fields"),
        ("H|1\nZZ|1314|12.50\n", "line 2, column 1, value 'ZZ'"),
        ("H|1\n", "no DP or MP record"),
        ("H|1\nDP|1314|31-JUL-2026|0|0|1|Z|GEN\n", "s.txt, line 2, column billing_period"),
        ("billing_period,amount\n2024-07,1\n", "names no charge"),
        ("charge,amount\nCAAP,1\n", "has no date"),
        (
            "charge,billing_period,trading_date,amount\nCAAP,2024-07,2024-08-01,1\n",
            "not in the row's billing period",
        ),
        ("charge,billing_period\nCAAP,2024-07\n", "amount"),
    ],
)
def test_a_bad_statement_is_refused_and_not_kept(warehouse, tmp_path, text, words):
    (tmp_path / "s.txt").write_text(text)
    assert words in invoke(warehouse, "reconcile", tmp_path / "s.txt", status=2)
    assert rows(warehouse, "from ledger.receipts") == []
