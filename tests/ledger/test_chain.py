"""What each entry records, and that `verify` and every write notice a change to it."""

import hashlib
import json
import shutil

import pytest

from capsettle import NotWhole, Warehouse
from capsettle.ledger import copy_folder
from capsettle.ledger.format import declared_columns
from capsettle.project import sql_fingerprint
from tests.ledger.books import ISSUED, LINES, corrupt, entry, flip_a_bit, stored_bytes, whole_ledger
from tests.support.commands import invoke, rows, tamper

MAY_1 = "billing_period = '2024-05' and version = 1"
WRITES = {
    "issue": ["issue", "2024-06", "--kind", "final"],
    "run": ["run", "extracts", "--through", "2024-05"],
    "reconcile": ["reconcile", "theirs.csv", "--tolerance", "5000"],
}


def test_each_entry_names_the_one_before_and_who_and_why(warehouse, monkeypatch):
    monkeypatch.setenv("CAPSETTLE_USER", "Month end")
    invoke(warehouse, "issue", "2024-06", "--kind", "final", "--reason", "It's day 20;\n'; drop table x")
    chain = Warehouse(warehouse).query("from ledger.entries order by position")

    assert [each.command for each in chain] == ["run", "issue", "run", "issue", "reconcile", "issue", "issue"]
    assert [each.previous_hash for each in chain] == [None, *(each.entry_hash for each in chain[:-1])]
    assert [each.reason for each in chain[2:5]] == ["The price was corrected", "Ticket 41", None]
    assert [each.run_id for each in chain] == [chain[0].run_id] * 2 + [chain[2].run_id] * 5
    assert {(each.sql_fingerprint, each.is_migrated) for each in chain} == {(sql_fingerprint(), False)}
    assert "issued by Month end: It's day 20; '; drop table x" in invoke(warehouse, "statements")
    said = invoke(warehouse, "verify")
    assert "4 issued statement(s), 1 received and 2 run(s)" in said
    assert chain[-1].entry_hash in said


def test_every_file_of_the_copy_has_its_checksum(warehouse):
    folder = entry(warehouse, "statement-2024-06")
    listed = json.loads((folder / "entry.json").read_text())["files"]
    assert listed == {
        path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in folder.glob("*.parquet")
    }


@pytest.mark.parametrize(
    "edit",
    [
        f"update ledger.statement_lines set amount = amount + 0.01 where {MAY_1}",
        f"delete from ledger.statement_parameters where {MAY_1} and parameter = 'cnpf_07'",
        f"insert into ledger.statement_files from ledger.statement_files where {MAY_1} limit 1",
        f"update ledger.trace_steps set value = '11' where {MAY_1} and value = '10'",
        f"delete from ledger.trace_steps where {MAY_1} and input_ids = []",
        f"update ledger.statements set issued_at = issued_at + interval 1 day where {MAY_1}",
        f"delete from ledger.statements where {MAY_1}",
        "update ledger.entries set made_by = 'someone' where position = 2",
        "delete from ledger.entries where position = 2",
    ],
)
@pytest.mark.slow
@pytest.mark.lengthy
def test_an_edit_is_named_stops_writes_and_is_undone_from_the_copy(warehouse, edit):
    name, before = entry(warehouse, "statement-2024-05-v1").name, whole_ledger(warehouse)
    tamper(warehouse, edit)
    edited = stored_bytes(warehouse)

    assert name in invoke(warehouse, "verify", status=1)
    assert name in invoke(warehouse, *WRITES["issue"], status=1)
    assert stored_bytes(warehouse) == edited

    invoke(warehouse, "restore")
    assert whole_ledger(warehouse) == before
    invoke(warehouse, "verify")


@pytest.mark.parametrize(
    "edit",
    [
        f"update ledger.statement_lines set amount = 1 where {MAY_1}",
        f"update ledger.trace_steps set value = '91' where {MAY_1} and value like '90%'",
        "delete from ledger.entries where position = 2",
    ],
)
def test_an_edited_statement_is_not_handed_out_and_the_next_version_is(warehouse, edit):
    out = warehouse.with_name("out")
    tamper(warehouse, edit)
    explain = ["explain", "--resource", "GEN", "--charge", "CAAP", "--period", "2024-05"]
    for command in (explain, ["statements", "2024-05", "--write", out]):
        assert "statement-2024-05-v1" in invoke(warehouse, *command, "--version", 1, status=1)
        assert not out.exists()
        assert "22,000.00" in invoke(warehouse, *command, "--version", 2)


@pytest.mark.parametrize("command", WRITES)
def test_no_write_builds_on_an_edited_ledger(warehouse, command, monkeypatch):
    monkeypatch.chdir(warehouse.parent)
    tamper(warehouse, "update ledger.received_lines set amount = 1")
    assert entry(warehouse, "received").name in invoke(warehouse, *WRITES[command], status=1)


@pytest.mark.slow
@pytest.mark.lengthy
def test_every_column_is_under_a_hash(warehouse):
    changed = {"VARCHAR": "coalesce({}, '') || 'x'", "BOOLEAN": "not {}", "VARCHAR[]": "{} || ['x']"}
    changed |= {"TIMESTAMP": "{} + interval 1 microsecond", "DATE": "coalesce({} + 1, date '2024-05-01')"}
    filled = {table for table, found in whole_ledger(warehouse).items() if found} - {"format"}
    assert len(filled) >= 10
    unnoticed = []
    for table in sorted(filled):
        for column, data_type in declared_columns()[table].items():
            shutil.copy(warehouse, warehouse.with_name("backup.duckdb"))
            new = changed.get(data_type, "coalesce({}, 0) + 1").format(column)
            tamper(warehouse, f"update ledger.{table} set {column} = {new} where rowid = 0")
            try:
                Warehouse(warehouse).issue("2024-06")
                unnoticed.append(f"{table}.{column}")
            except NotWhole:
                pass
            warehouse.with_name("backup.duckdb").replace(warehouse)
    assert unnoticed == []


def test_rows_of_a_statement_that_was_never_issued_are_named_and_kept_aside(warehouse):
    tamper(
        warehouse,
        f"insert into ledger.statement_lines select * replace (9 as version) from ledger.statement_lines where {MAY_1}",
    )
    assert "statement-2024-05-v9" in invoke(warehouse, "verify", status=1)
    assert "statement-2024-05-v9" in invoke(warehouse, "restore", status=2)

    invoke(warehouse, "restore", "--partial")
    assert rows(warehouse, LINES) == ISSUED
    [kept] = copy_folder(warehouse).glob("set-aside/*/statement_lines.parquet")
    assert rows(warehouse, "select version from read_parquet(?)", str(kept)) == [(9,)]
    invoke(warehouse, "verify")


@pytest.mark.parametrize("command", [*WRITES.values(), ["restore"], ["issue", "2024-06"]], ids=" ".join)
@pytest.mark.slow
@pytest.mark.lengthy
def test_every_write_mends_a_damaged_copy_and_says_so(warehouse, command, monkeypatch):
    monkeypatch.chdir(warehouse.parent)
    emptied, removed = entry(warehouse, "statement-2024-05-v1"), entry(warehouse, "received")
    (emptied / "statement_lines.parquet").write_bytes(b"")
    shutil.rmtree(removed)
    for said in (invoke(warehouse, "verify", status=1), invoke(warehouse, *command)):
        assert emptied.name in said
        assert removed.name in said

    warehouse.unlink()
    invoke(warehouse, "restore")
    assert rows(warehouse, LINES)[:3] == ISSUED


def test_a_run_with_nothing_changed_mends_it_too(warehouse):
    run = ["run", warehouse.with_name("extracts"), "--through", "2024-06"]
    invoke(warehouse, *run)
    flip_a_bit(entry(warehouse, "statement-2024-06") / "statements.parquet")
    assert "statement-2024-06-v1" in invoke(warehouse, *run)
    assert "Nothing has changed" in invoke(warehouse, *run)


@pytest.mark.parametrize("harm", ["blocks", "cut short", "header", "table"])
@pytest.mark.slow
@pytest.mark.lengthy
def test_a_corrupt_warehouse_is_a_refusal_whose_fix_works(warehouse, harm, monkeypatch):
    monkeypatch.chdir(warehouse.parent)
    if harm == "blocks":
        corrupt(warehouse)
    elif harm == "cut short":
        warehouse.write_bytes(warehouse.read_bytes()[:300_000])
    elif harm == "header":
        flip_a_bit(warehouse, at=9)
    else:
        tamper(warehouse, "drop table ledger.received_files")
    reads = [["statements"], ["query", "from ledger.runs"], ["export", "out"], ["report", "r.html"]]
    for command in (*WRITES.values(), ["restore"], ["verify"], *(reads if harm != "table" else [])):
        assert "Move it away" in invoke(warehouse, *command, status=2), command

    warehouse.rename("damaged")
    invoke(warehouse, "restore")
    assert rows(warehouse, LINES) == ISSUED
