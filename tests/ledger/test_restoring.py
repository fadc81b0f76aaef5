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
    run_at,
    stored_bytes,
    their_statement,
    whole_ledger,
)
from tests.support.commands import invoke, rows, tamper

JUNE = ["explain", "--resource", "GEN", "--charge", "CAAP", "--period", "2024-06", "--version", "1"]


def test_a_whole_copy_gives_back_every_row(warehouse):
    before, verified = whole_ledger(warehouse), Warehouse(warehouse).verify()
    warehouse.unlink()
    assert "6 entries, 6 are whole" in invoke(warehouse, "verify", status=1)

    assert "3 issued statement(s), 1 received and 2 run(s)" in invoke(warehouse, "restore")
    assert whole_ledger(warehouse) == before
    assert Warehouse(warehouse).verify() == verified


@pytest.mark.slow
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
def test_a_partial_restore_leaves_out_only_what_depends_on_the_damage(warehouse, tmp_path):
    explained = invoke(warehouse, *JUNE)
    first, second = entry(warehouse, "statement-2024-05-v1"), entry(warehouse, "statement-2024-05-v2")
    backup = shutil.copytree(first, tmp_path / "backup")
    flip_a_bit(first / "trace_steps.parquet")
    warehouse.unlink()

    restored = Warehouse(warehouse).restore(partial=True)
    assert [problem.file for problem in restored.left_out] == [str(first), str(second)]
    assert rows(warehouse, LINES) == ISSUED[2:]
    assert invoke(warehouse, *JUNE) == explained
    assert "lost_entry (2)" in invoke(warehouse, "verify", status=1)

    run_at(warehouse, 110)
    assert "Version 2 of 2024-05 is lost" in invoke(warehouse, "issue", "2024-05", status=1)
    assert "version 3 (recalculated)" in invoke(warehouse, "issue", "2024-05", "--accept-warnings")

    shutil.rmtree(first)
    backup.rename(first)
    invoke(warehouse, "restore")
    assert rows(warehouse, LINES) == [*ISSUED[:2], ("2024-05", 3, 22 * 10 * 110, 0), ISSUED[2]]
    invoke(warehouse, "verify")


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
    tamper(warehouse, "update marts.settlement_lines set amount = 1")
    assert "edited_results" in invoke(warehouse, "issue", "2024-06", status=1)


@pytest.mark.slow
def test_a_version_settled_far_into_the_future_does_not_lock_its_month(warehouse):
    tamper(warehouse, "update staging.stg_horizon set through = '2402-05'")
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
