"""What `issue` and `restore` accept and refuse."""

import csv
import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from tests.support.commands import invoke, pretend_settled, rows, tamper

FORMAT_1 = Path(__file__).with_name("format-1")


@pytest.fixture
def warehouse(demo_copy):
    return demo_copy / "warehouse.duckdb"


def versions(warehouse):
    return rows(
        warehouse, "select billing_period, version, kind, has_accepted_warnings from ledger.statements"
    )


def test_with_nothing_changed_only_the_next_kind_is_issued(warehouse):
    assert "wrong_kind" in invoke(warehouse, "issue", "2024-05", "--kind", "final", status=2)
    invoke(warehouse, "issue", "2024-05")
    before = warehouse.read_bytes()
    for options in ([], ["--kind", "preliminary"], ["--kind", "recalculated"]):
        assert "nothing was issued" in invoke(warehouse, "issue", "2024-05", *options)
    assert warehouse.read_bytes() == before

    invoke(warehouse, "issue", "2024-05", "--kind", "final")
    assert versions(warehouse) == [("2024-05", 1, "preliminary", False), ("2024-05", 2, "final", False)]
    assert rows(warehouse, "from marts.statement_lines where version = 2 and adjustment <> 0") == []
    assert "final" in invoke(warehouse, "statements", "2024-05")


def test_warnings_hold_back_their_month_until_accepted(warehouse):
    output = invoke(warehouse, "issue", "2025-02", status=1)
    assert "missing_measurements" in output
    assert "--accept-warnings" in output
    assert versions(warehouse) == []

    invoke(warehouse, "issue", "2025-02", "--accept-warnings")
    assert versions(warehouse) == [("2025-02", 1, "preliminary", True)]
    assert rows(warehouse, "select code, resource_id from ledger.statement_warnings order by all") == [
        ("dead_meter", "DIMMER_SOUTHWEST"),
        ("estimated_readings", "CATNAP_WEST"),
        ("meter_spike", "CATNAP_NIAGARA"),
        ("missing_measurements", "DIMMER_TORONTO"),
    ]


def test_a_warning_about_no_month_holds_back_every_month(warehouse):
    pretend_settled(warehouse, "update marts.findings set billing_period = null where severity = 'warning'")
    assert "missing_measurements" in invoke(warehouse, "issue", "2024-05", status=1)


@pytest.mark.parametrize(
    ("period", "status", "code"), [("2025-05", 1, "not_settled"), ("July", 2, "invalid_billing")]
)
def test_a_period_must_be_settled(warehouse, period, status, code):
    assert code in invoke(warehouse, "issue", period, status=status)


@pytest.mark.parametrize("command", [["issue", "2024-07"], ["statements"], ["restore"]])
def test_a_missing_warehouse_is_not_created(tmp_path, command):
    assert "There is no" in invoke(tmp_path / "typo.duckdb", *command, status=2)
    assert list(tmp_path.iterdir()) == []


def test_names_stay_text_in_statement_files(warehouse, tmp_path):
    pretend_settled(
        warehouse,
        """
        update marts.settlement_lines set participant_id = '=1+1' where resource_id = 'CEDAR_GAS';
        update marts.settlement_lines set participant_id = '../Énergie' where resource_id = 'BIRCH_GAS';
        update marts.settlement_lines set participant_id = '?1?1' where resource_id = 'LARCH_HYDRO';
        """,
    )
    invoke(warehouse, "issue", "2024-05", "--write", tmp_path / "out")
    names = set()
    for path in (tmp_path / "out").iterdir():
        with path.open(encoding="utf-8-sig", newline="") as file:
            names |= {row["participant_id"] for row in csv.DictReader(file)}
    assert {"'=1+1", "../Énergie", "?1?1"} <= names


def test_a_warehouse_of_a_later_format_is_refused_by_every_command(warehouse, demo_copy):
    tamper(warehouse, "insert into ledger.format values (99)")
    before = warehouse.read_bytes()
    for command in (
        ["run", demo_copy / "sample-extracts"],
        ["issue", "2024-07"],
        ["restore"],
        ["explain", "--resource", "CEDAR_GAS", "--charge", "CAAP", "--period", "2024-07"],
    ):
        assert "Upgrade capsettle" in invoke(warehouse, *command, status=2)
    assert warehouse.read_bytes() == before


def test_a_ledger_of_format_1_still_opens_whole(tmp_path):
    """Never write these files again: they stand for what users have stored."""
    shutil.copytree(FORMAT_1, tmp_path, dirs_exist_ok=True)
    warehouse = tmp_path / "warehouse.duckdb"
    invoke(warehouse, "restore")

    # 10 MW, then 12 MW, for 22 business days at $100.
    lines = (
        "select version, amount, previous_amount from ledger.statement_lines where charge = 'CAAP' order by 1"
    )
    assert rows(warehouse, lines) == [(1, 22000, 0), (2, 26400, 22000)]
    assert rows(warehouse, "select amount from ledger.received_lines") == [(Decimal("21000.00"),)]
    explained = invoke(
        warehouse, "explain", "--resource", "GEN", "--charge", "CAAP", "--period", "2024-05", "--version", "1"
    )
    assert "Cleared UCAP = 10 MW  (obligations.csv line 2)" in explained


def test_a_damaged_or_incomplete_copy_is_refused(tmp_path):
    shutil.copytree(FORMAT_1, tmp_path, dirs_exist_ok=True)
    warehouse = tmp_path / "warehouse.duckdb"
    [first] = (tmp_path / "warehouse-ledger").glob("statement-*-v1-*")

    (first / "statement_lines.parquet").write_bytes(b"cut short")
    assert first.name in invoke(warehouse, "restore", status=2)
    shutil.rmtree(first)
    assert "follows version 1 of 2024-05" in invoke(warehouse, "restore", status=2)
    assert not warehouse.exists()


def test_a_deleted_copy_is_written_again_by_the_next_command(warehouse, demo_copy):
    invoke(warehouse, "issue", "2024-05")
    copy = demo_copy / "warehouse-ledger"
    saved = sorted(path.relative_to(copy) for path in copy.rglob("*"))
    shutil.rmtree(copy)
    invoke(warehouse, "issue", "2024-05")
    assert sorted(path.relative_to(copy) for path in copy.rglob("*")) == saved
