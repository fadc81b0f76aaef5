"""`restore` brings back only what it can prove, and `issue` goes on rightly from there."""

import random
import shutil

import pytest

from capsettle import Refusal, Warehouse
from capsettle.ledger import copy_folder
from tests.ledger.books import (
    ISSUED,
    LINES,
    entry,
    flip_a_bit,
    replace_copy,
    run_at,
    stored_bytes,
    their_statement,
    whole_ledger,
)
from tests.support.commands import invoke, pretend_settled, rows, tamper

JUNE = ["explain", "--resource", "GEN", "--charge", "CAAP", "--period", "2024-06", "--version", "1"]


def test_a_whole_copy_gives_back_every_row(warehouse):
    before, verified = whole_ledger(warehouse), Warehouse(warehouse).verify()
    warehouse.unlink()
    said = invoke(warehouse, "verify")
    assert "There is no warehouse" in said
    assert "The copy is whole: 3 issued statement(s), 1 received and 2 run(s)" in said
    assert verified.last_hash in said

    assert "3 issued statement(s), 1 received and 2 run(s)" in invoke(warehouse, "restore")
    assert whole_ledger(warehouse) == before
    assert Warehouse(warehouse).verify() == verified


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_flipped_bit_in_any_file_is_named_and_stops_it(warehouse):
    warehouse.unlink()
    chance, files = random.Random(1), sorted(copy_folder(warehouse).rglob("*.*"))
    assert len(files) > 40
    for file in files:
        at = chance.randrange(10**6)
        flip_a_bit(file, at)
        with pytest.raises(Refusal) as refused:
            Warehouse(warehouse).restore()
        assert file.relative_to(copy_folder(warehouse)).parts[0] in str(refused.value)
        assert not warehouse.exists()
        flip_a_bit(file, at)


@pytest.mark.parametrize("start", ["statement-2024-05-v1", "statement-2024-06", "received", "run"])
def test_a_missing_entry_is_named_even_the_last(warehouse, start):
    warehouse.unlink()
    shutil.rmtree(missing := entry(warehouse, start))
    assert missing.name in invoke(warehouse, "restore", status=2)
    assert "6 entries, 5 are whole" in invoke(warehouse, "verify", status=1)


def test_an_empty_folder_is_no_whole_copy(tmp_path):
    (tmp_path / "warehouse-ledger").mkdir()
    assert "no_warehouse" in invoke(tmp_path / "warehouse.duckdb", "verify", status=1)


@pytest.mark.slow
def test_without_the_index_the_chain_still_names_a_missing_entry(warehouse):
    warehouse.unlink()
    (copy_folder(warehouse) / "chain.json").unlink()
    shutil.rmtree(missing := entry(warehouse, "received"))

    said = invoke(warehouse, "restore", status=2)
    assert missing.name in said
    assert "chain.json" in said
    invoke(warehouse, "restore", "--partial")
    assert rows(warehouse, LINES) == ISSUED
    assert missing.name in invoke(warehouse, "verify", status=1)


@pytest.mark.slow
@pytest.mark.parametrize("has_warehouse", [True, False])
def test_another_warehouses_statement_is_never_taken(warehouse, strangers_copy, has_warehouse):
    [theirs] = strangers_copy.glob("statement-*")
    planted = shutil.copytree(theirs, copy_folder(warehouse) / theirs.name)
    if has_warehouse:
        assert theirs.name in invoke(warehouse, "issue", "2024-06", "--kind", "final", status=1)
    else:
        warehouse.unlink()

    assert f"foreign_entry (1)\n  {planted}" in invoke(warehouse, "restore", status=2)
    assert theirs.name in invoke(warehouse, "restore", "--partial")
    assert rows(warehouse, LINES) == ISSUED
    shutil.rmtree(planted)
    invoke(warehouse, "verify")


@pytest.mark.slow
def test_a_warehouse_of_another_history_writes_nothing_to_the_copy(warehouse, tmp_path):
    good = copy_folder(warehouse).rename(tmp_path / "good")
    warehouse.with_name("backup.duckdb").replace(warehouse)
    run_at(warehouse, 70)
    invoke(warehouse, "issue", "2024-05")
    replace_copy(warehouse, good)
    before = stored_bytes(warehouse) | {warehouse: None}

    said = invoke(warehouse, "run", warehouse.with_name("extracts"), "--through", "2024-05")
    assert "Nothing was written to the ledger's copy" in said
    invoke(warehouse, "restore", "--partial")
    assert stored_bytes(warehouse) | {warehouse: None} == before

    warehouse.unlink()
    invoke(warehouse, "restore")
    assert rows(warehouse, LINES) == ISSUED


@pytest.mark.slow
def test_a_partial_restore_keeps_a_proved_version_that_follows_a_lost_one(warehouse, tmp_path):
    explained, first = invoke(warehouse, *JUNE), entry(warehouse, "statement-2024-05-v1")
    backup = shutil.copytree(first, tmp_path / "backup")
    flip_a_bit(first / "trace_steps.parquet")
    warehouse.unlink()

    restored = Warehouse(warehouse).restore(partial=True)
    assert [problem.file for problem in restored.left_out] == [str(first)]
    assert rows(warehouse, LINES) == ISSUED[1:]
    assert invoke(warehouse, *JUNE) == explained
    assert "lost_entry (1)" in invoke(warehouse, "verify", status=1)

    run_at(warehouse, 110)
    assert "version 3 (recalculated)" in invoke(warehouse, "issue", "2024-05")

    shutil.rmtree(first)
    backup.rename(first)
    invoke(warehouse, "restore")
    assert rows(warehouse, LINES) == [*ISSUED[:2], ("2024-05", 3, 22 * 10 * 110, 22000), ISSUED[2]]
    invoke(warehouse, "verify")


@pytest.mark.slow
def test_a_lost_version_whose_name_is_lost_too_is_told_of_and_stops_no_write(warehouse):
    warehouse.unlink()
    (copy_folder(warehouse) / "chain.json").unlink()
    for folder in (entry(warehouse, "statement-2024-05-v1"), *copy_folder(warehouse).glob("run-*")):
        shutil.rmtree(folder)
    invoke(warehouse, "restore", "--partial")

    assert "It follows version 1 of 2024-05" in invoke(warehouse, "verify", status=1)
    run_at(warehouse, 110)
    assert rows(warehouse, LINES) == ISSUED[1:]


@pytest.mark.slow
def test_a_lost_last_version_is_listed_as_lost_and_its_number_is_not_used_again(warehouse, tmp_path):
    warehouse.unlink()
    shutil.rmtree(entry(warehouse, "statement-2024-06"))
    invoke(warehouse, "restore", "--partial")

    lost = "Version 1 of 2024-06 was issued, and is lost"
    said = invoke(warehouse, "statements", "2024-06")
    assert lost in said
    assert "No statement" not in said
    assert lost in invoke(warehouse, "statements")
    assert lost not in invoke(warehouse, "statements", "2024-05")
    assert lost in invoke(warehouse, "statements", "2024-06", "--write", tmp_path / "out", status=1)
    assert lost in invoke(warehouse, *JUNE, status=1)

    run_at(warehouse, 110)
    assert "Version 1 of 2024-06 is lost" in invoke(warehouse, "issue", "2024-06", status=1)
    invoke(warehouse, "issue", "2024-06", "--accept-warnings")
    assert rows(warehouse, LINES)[-1] == ("2024-06", 2, 20 * 10 * 110, 0)


@pytest.mark.slow
@pytest.mark.parametrize("start", ["put back", "afresh"])
def test_a_run_before_the_restore_loses_nothing(warehouse, start):
    warehouse.unlink()
    if start == "put back":
        warehouse.with_name("backup.duckdb").rename(warehouse)
    assert run_at(warehouse, 120).ledger_problem.code == "ledger_copy_ahead"
    assert "capsettle restore" in invoke(warehouse, "reconcile", warehouse.with_name("theirs.csv"), status=2)

    invoke(warehouse, "restore")
    invoke(warehouse, "issue", "2024-06")
    warehouse.unlink()
    invoke(warehouse, "restore")
    assert rows(warehouse, LINES) == [*ISSUED, ("2024-06", 2, 20 * 10 * 120, 20000)]
    assert Warehouse(warehouse).verify().runs == 3


@pytest.mark.slow
def test_an_old_backups_results_are_not_issued(warehouse):
    shutil.copy(warehouse.with_name("backup.duckdb"), warehouse)
    assert "ledger_copy_ahead" in invoke(warehouse, "issue", "2024-05", status=1)
    invoke(warehouse, "restore")
    assert "stale_results" in invoke(warehouse, "issue", "2024-05", "--accept-warnings", status=1)

    run_at(warehouse, 100)
    assert "nothing was issued" in invoke(warehouse, "issue", "2024-05")
    assert rows(warehouse, LINES) == ISSUED


@pytest.mark.slow
def test_nor_are_they_if_only_a_run_came_later(warehouse):
    shutil.copy(warehouse, backup := warehouse.with_name("backup.duckdb"))
    run_at(warehouse, 120)
    backup.replace(warehouse)
    assert "stale_results" in invoke(warehouse, "issue", "2024-06", "--kind", "final", status=1)


def test_nor_are_those_of_other_sql(warehouse, monkeypatch):
    monkeypatch.setattr("capsettle.ledger.runs.sql_fingerprint", lambda: "after an upgrade")
    assert "Another version" in invoke(warehouse, "issue", "2024-06", "--kind", "final", status=1)


def test_nor_are_edited_ones(warehouse):
    pretend_settled(warehouse, "update marts.settlement_lines set amount = 1")
    assert "edited_results" in invoke(warehouse, "issue", "2024-06", status=1)


@pytest.mark.slow
@pytest.mark.parametrize("between", ["nothing", "reconcile", "auction"])
@pytest.mark.lengthy
def test_nor_are_those_that_lack_a_line_until_the_next_run(warehouse, between):
    tamper(warehouse, "delete from marts.settlement_lines where billing_period = '2024-06'")
    if between == "reconcile":
        Warehouse(warehouse).reconcile(their_statement(warehouse.parent, 5))
    elif between == "auction":
        invoke(warehouse, "auction", warehouse.with_name("extracts"))
    assert "edited_results" in invoke(warehouse, "issue", "2024-06", status=1)

    run_at(warehouse, 100)
    tamper(warehouse, "create table mine as select 1; create table marts.mine as select 1")
    invoke(warehouse, "issue", "2024-06", "--kind", "final")
    assert rows(warehouse, LINES)[-1] == ("2024-06", 2, 20000, 20000)


@pytest.mark.slow
def test_a_version_settled_far_into_the_future_does_not_lock_its_month(warehouse):
    pretend_settled(warehouse, "update staging.stg_horizon set through = '2402-05'")
    invoke(warehouse, "issue", "2024-06", "--kind", "final")
    run_at(warehouse, 120)

    assert "a mistyped date" in invoke(warehouse, "issue", "2024-06", status=1)
    invoke(warehouse, "issue", "2024-06", "--accept-warnings")
    assert rows(warehouse, LINES)[-1] == ("2024-06", 3, 20 * 10 * 120, 20000)
    assert rows(warehouse, "select code from ledger.statement_warnings") == [("settled_too_early",)]


def test_a_refusal_does_not_even_mend_the_copy(warehouse):
    shutil.rmtree(entry(warehouse, "received"))
    before = stored_bytes(warehouse)
    invoke(warehouse, "issue", "2024-07", status=1)
    invoke(warehouse, "reconcile", warehouse.with_name("absent.csv"), status=2)
    assert stored_bytes(warehouse) == before


def test_a_command_that_has_written_does_not_say_that_it_was_refused(warehouse):
    no_folder = warehouse.with_name("theirs.csv") / "out"
    issue = ["issue", "2024-06", "--kind", "final", "--write", no_folder]
    reconcile = ["reconcile", their_statement(warehouse.parent, 5), "--dispute", "9"]
    for command in (issue, reconcile):
        said = invoke(warehouse, *command, status=1)
        assert "but the rest was not done" in said
        assert "Refused" not in said
        assert "Refused" in invoke(warehouse, *command, status=2)
