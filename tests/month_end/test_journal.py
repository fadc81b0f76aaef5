"""The journal. In May each resource earns 22 × $900 and is charged 22 × $90."""

import csv
from datetime import date
from decimal import Decimal

import pytest

from capsettle import Refusal
from tests.support.commands import invoke, rows
from tests.support.warehouses import write_files

MAY = (
    "select kind, version, account, debit - credit from marts.journal_entries "
    "where billing_period = '2024-05' and participant_id = 'Q'"
)
ISSUED = "from marts.journal_entries where kind <> 'accrual' order by all"
TERMS = "meter_id,first_date,customer_id,nominated_mw,revenue_share\nOAK,2024-05-01,C,10,{}\n"


def assert_whole(warehouse):
    assert (
        rows(
            warehouse.path,
            "select entry_id from marts.journal_entries group by all having sum(debit - credit) <> 0",
        )
        == []
    )
    assert rows(
        warehouse.path,
        "select participant_id, sum(debit - credit) from marts.journal_entries "
        "where kind in ('statement', 'accrual') and default_account = 'ieso_receivable' group by all order by all",
    ) == rows(
        warehouse.path,
        "select participant_id, sum(amount) from marts.settlement_lines group by all order by all",
    )


def test_a_month_is_accrued_issued_and_restated_and_no_issued_entry_changes(warehouse, folder):
    extracts = folder / "extracts"
    assert set(rows(warehouse.path, MAY)) == {
        ("accrual", None, "ieso_receivable", 17820),
        ("accrual", None, "caap", -19800),
        ("accrual", None, "caac", 1980),
    }
    accounts = "default_account,account\nCAAP,4100\nIESO receivable,1200\n"
    warehouse.settle(
        write_files(extracts, {"accounts.csv": accounts, "contributor_terms.csv": TERMS.format("0.5")})
    )
    warehouse.issue("2024-05")
    first = {
        ("statement", 1, "1200", 17820),
        ("statement", 1, "4100", -19800),
        ("statement", 1, "caac", 1980),
        ("tax", 1, "1200", Decimal("2316.60")),
        ("tax", 1, "hst_payable", -2574),
        ("tax", 1, "hst_payable", Decimal("257.40")),
        ("payout", 1, "customer_payouts", 8910),
        ("payout", 1, "customers_payable", -8910),
    }
    assert set(rows(warehouse.path, MAY)) == first
    issued = rows(warehouse.path, ISSUED)

    changes = {
        "accounts.csv": accounts.replace("4100", "4200") + "hst_payable,2300\n",
        "contributor_terms.csv": TERMS.format("0.6"),
        "rule_overrides.csv": "parameter,value\ncnpf_05,2\nhst_rate,0.15\nhst_rate_caac,0.05\n",
    }
    warehouse.settle(write_files(extracts, changes))
    assert rows(warehouse.path, ISSUED) == issued
    assert set(rows(warehouse.path, MAY)) - first == {
        ("accrual", None, "1200", -1980),
        ("accrual", None, "caac", 1980),
    }
    assert_whole(warehouse)

    warehouse.issue("2024-05")
    assert set(rows(warehouse.path, MAY)) - first == {
        ("statement", 2, "1200", -1980),
        ("statement", 2, "caac", 1980),
        ("tax", 2, "1200", -99),
        ("tax", 2, "2300", 99),
        # 60% of 15,840, less what was owed before.
        ("payout", 2, "customer_payouts", 9504 - 8910),
        ("payout", 2, "customers_payable", 8910 - 9504),
    }
    assert set(issued) < set(rows(warehouse.path, ISSUED))
    assert_whole(warehouse)
    assert rows(
        warehouse.path, "select distinct posting_date from marts.journal_entries where version = 1"
    ) == [(date(2024, 5, 31),)]

    invoke(warehouse.path, "export", folder / "books", "--journal", "--participant", "Q")
    journal, accruals = (
        list(csv.DictReader((folder / "books" / f"{name}.csv").read_text(encoding="utf-8-sig").splitlines()))
        for name in ("journal", "accruals")
    )
    assert (len(journal), len(accruals)) == (8 + 6, 5 * 3)
    assert {
        "Journal No.": "2024-05-v1-statement-Q",
        "Journal Date": "2024-05-31",
        "Account": "4100",
        "Debit": "",
        "Credit": "19800.00",
        "Description": "2024-05 version 1: CAAP",
        "Participant": "Q",
    } in journal


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("accounts", "default_account,account\nieso_recievable,1\n", "Did you mean ieso_receivable"),
        ("accounts", "default_account,account\ncaap,1\nCAAP,2\n", "line 3.*An earlier row"),
        ("location_ids_more", "location_id,resource_id\n0100001,ELM\n", "leading zeros"),
    ],
)
def test_a_name_that_would_go_unused_is_refused(warehouse, folder, name, text, words):
    with pytest.raises(Refusal, match=words):
        warehouse.settle(write_files(folder / "extracts", {f"{name}.csv": text}))
