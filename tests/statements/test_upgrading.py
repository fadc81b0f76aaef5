"""What a release with format 2 of the ledger stored. Never write those files again: they stand for users'."""

import lzma
import os
import shutil
import sys
from decimal import Decimal
from pathlib import Path

import duckdb
import pytest

from capsettle.ledger import copy_folder
from tests.support.commands import ROOT, invoke, rows, run_program, tamper

FORMAT_2 = Path(__file__).with_name("format-2")
OLD_DUCKDB = ROOT / ".venv" / "old-duckdb"
PAYMENT = ["--resource", "DR", "--charge", "CAAP", "--period", "2024-05"]
LINES = "select version, amount, previous_amount, rule_set from ledger.statement_lines order by version"
# 10 MW, then 12 MW, for 22 business days at $100.
ISSUED = [(1, 22000, 0, None), (2, 26400, 22000, None)]


@pytest.fixture
def warehouse(tmp_path):
    shutil.copytree(FORMAT_2, tmp_path, dirs_exist_ok=True)
    (tmp_path / "warehouse.duckdb").write_bytes(lzma.decompress((FORMAT_2 / "warehouse.xz").read_bytes()))
    return tmp_path / "warehouse.duckdb"


def test_the_copy_restores_whole(warehouse):
    warehouse.unlink()
    invoke(warehouse, "restore")

    assert rows(warehouse, LINES) == ISSUED
    payouts = "select amount from ledger.statement_payouts where customer_id = 'CUSTOMER' order by version"
    assert rows(warehouse, payouts) == [(22000 * Decimal("0.8"),), (26400 * Decimal("0.8"),)]
    assert rows(warehouse, "select amount from ledger.received_lines") == [(21000,)]


def test_the_warehouse_is_read_as_it_stands(warehouse, tmp_path):
    before = warehouse.read_bytes()

    assert "26,400.00" in invoke(warehouse, "statements", "--write", tmp_path / "out")
    assert (tmp_path / "out" / "2024-05_v1_OWNER.csv").read_text().splitlines()[0].endswith(",adjustment")
    assert "$22,000.00" in invoke(warehouse, "explain", *PAYMENT, "--version", "1")
    today = invoke(warehouse, "explain", *PAYMENT)
    assert "$26,400.00" in today
    assert "recorded no rule set" in today
    invoke(warehouse, "export", tmp_path / "out")
    invoke(warehouse, "report", tmp_path / "report.html")
    assert "capsettle run" in invoke(warehouse, "issue", "2024-05", "--kind", "recalculated", status=1)

    assert warehouse.read_bytes() == before


def test_a_line_whose_steps_need_later_columns_is_refused_with_the_fix(warehouse):
    asked = ["--resource", "DR", "--charge", "CAAC", "--period", "2024-05"]
    assert "Use `capsettle run` again" in invoke(warehouse, "explain", *asked, status=2)


def test_its_results_are_reconciled_only_with_a_caution(warehouse, tmp_path):
    (tmp_path / "ieso.csv").write_text("charge_type,billing_period,amount\n1314,2024-05,5\n")
    output = invoke(warehouse, "reconcile", tmp_path / "ieso.csv", "--dispute", "1", status=1)
    assert output.count("its rules have since been corrected") == 2


def test_a_run_migrates_it_and_the_next_statement_has_its_rule_set(warehouse, tmp_path):
    invoke(warehouse, "run", tmp_path / "extracts", "--through", "2024-05")
    assert rows(warehouse, "from marts.pending_adjustments") == []

    issued = invoke(warehouse, "issue", "2024-05", "--kind", "recalculated", "--write", tmp_path / "out")
    assert "capacity_2024 (text)" in issued
    assert (
        (tmp_path / "out" / "2024-05_v3_OWNER.csv")
        .read_text()
        .splitlines()[1]
        .endswith(",capacity_2024,text")
    )

    warehouse.unlink()
    invoke(warehouse, "restore")
    assert rows(warehouse, LINES) == [*ISSUED, (3, 26400, 26400, "capacity_2024")]
    assert "capacity_2024 (text)" in invoke(warehouse, "statements")
    assert "Rule set capacity_2024 (text)" in invoke(warehouse, "explain", *PAYMENT, "--version", "3")


@pytest.mark.skipif(not OLD_DUCKDB.is_dir(), reason="`make test` installs the older client")
def test_an_analysts_views_still_open_in_an_older_client(warehouse, tmp_path):
    tamper(
        warehouse,
        """create schema mine;
        create view mine.lines as select * from marts.settlement_lines;
        create view mine."paid lines" as from mine.lines where amount > 0;
        comment on view mine.lines is 'All of them';
        comment on column mine.lines.amount is 'Dollars';
        create table mine.gone as select 1;
        create view mine.broken as from marts.settlement_lines, mine.gone;
        drop table mine.gone""",
    )
    invoke(warehouse, "run", tmp_path / "extracts", "--through", "2024-05")

    query = """select amount, rule_set,
        (select comment from duckdb_views() where view_name = 'lines'),
        (select comment from duckdb_columns() where table_name = 'lines' and column_name = 'amount')
    from mine."paid lines" """
    script = "import duckdb, sys; print(*duckdb.connect(sys.argv[1], True).execute(sys.argv[2]).fetchone())"
    result = run_program(
        [sys.executable, "-c", script, warehouse, query],
        cwd=tmp_path,
        env={"PYTHONPATH": os.fspath(OLD_DUCKDB)},
    )
    assert result.stdout == "26400.00 capacity_2024 All of them Dollars\n", result.stderr


def rewrite(file, change):
    """A Parquet file with one column changed, as a flipped bit leaves it."""
    with duckdb.connect() as connection:
        connection.execute(f"create table t as select * replace ({change}) from read_parquet(?)", [str(file)])
        connection.execute("copy t to ?", [str(file)])


def first_statement(warehouse):
    return next(copy_folder(warehouse).glob("statement-2024-05-v1-*"))


def test_the_warehouse_and_its_copy_migrate_to_the_same_chain_and_say_so(warehouse, tmp_path):
    assert "have no hash until the next write" in invoke(warehouse, "verify")
    alone = tmp_path / "alone" / "warehouse.duckdb"
    shutil.copytree(copy_folder(warehouse), copy_folder(alone))

    assert "taken on trust" in invoke(alone, "restore")
    assert "damaged" not in invoke(warehouse, "restore")

    assert invoke(alone, "verify") == invoke(warehouse, "verify")
    assert "5 are from an earlier release, and were hashed when" in invoke(warehouse, "verify")
    assert rows(warehouse, "select distinct is_migrated, made_by from ledger.entries") == [(True, None)]
    assert not (copy_folder(warehouse) / "set-aside").exists()


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_backup_from_before_the_migration_joins_the_migrated_copy(warehouse, tmp_path):
    backup, run = warehouse.read_bytes(), ["run", tmp_path / "extracts", "--through", "2024-05"]
    invoke(warehouse, *run)
    invoke(warehouse, "issue", "2024-05", "--kind", "recalculated")
    warehouse.write_bytes(backup)

    assert "capsettle restore" in invoke(warehouse, *run)
    invoke(warehouse, "restore")
    assert "3 issued statement(s), 1 received and 4 run(s)" in invoke(warehouse, "verify")


@pytest.mark.parametrize(
    ("file", "change"),
    [
        ("statement_lines", "amount + 0.01 as amount"),
        ("statement_lines", "previous_amount + 0.01 as previous_amount"),
        ("statement_lines", "version + 1 as version"),
        ("trace_steps", "replace(value, '10', '11') as value"),
    ],
)
def test_a_changed_amount_in_a_copy_with_no_hashes_is_still_refused(warehouse, file, change):
    rewrite(first_statement(warehouse) / f"{file}.parquet", change)
    warehouse.unlink()
    assert first_statement(warehouse).name in invoke(warehouse, "restore", status=2)


@pytest.mark.slow
def test_a_copy_that_disagrees_is_set_aside_when_it_is_migrated(warehouse):
    rewrite(first_statement(warehouse) / "statement_lines.parquet", "'OTHER' as participant_id")
    assert first_statement(warehouse).name in invoke(warehouse, "verify", status=1)
    assert "set-aside" in invoke(warehouse, "restore")
    invoke(warehouse, "verify")


@pytest.mark.slow
def test_an_edited_amount_is_not_migrated_as_true(warehouse, tmp_path):
    tamper(warehouse, "update ledger.statement_lines set amount = 1 where version = 2")
    assert "statement-2024-05-v2" in invoke(warehouse, "run", tmp_path / "extracts", status=1)
    invoke(warehouse, "restore")
    assert rows(warehouse, LINES) == ISSUED


@pytest.mark.slow
def test_one_that_was_issued_so_is_kept(warehouse):
    tamper(warehouse, "update ledger.statement_lines set amount = 1 where version = 2")
    [lines] = copy_folder(warehouse).glob("statement-2024-05-v2-*/statement_lines.parquet")
    rewrite(lines, "1::decimal(20, 2) as amount")
    invoke(warehouse, "restore")
    invoke(warehouse, "verify")
    assert rows(warehouse, LINES) == [ISSUED[0], (2, 1, 22000, None)]
