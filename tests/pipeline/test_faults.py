"""Crashes, interruptions, full disks and other programs: each is made to happen to a real command."""

import ctypes
import itertools
import os
import random
import shutil
import signal
import subprocess
import sys
import time

import pytest

from capsettle.ledger.copy import copy_folder
from capsettle.warehouse.lock import writer_lock
from tests.support.commands import KILLED_AT_A_RENAME, capsettle, environment, invoke, rows, run_program
from tests.support.consoles import hear_ctrl_c
from tests.support.warehouses import TINY_MARKET, TINY_PAYMENT, write_files

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform != "linux", reason="the faults are made with Linux's own means"),
]

STATE = """
select (select sum(amount) from marts.settlement_lines), (select count(*) from ledger.runs),
    (select count(*) from marts.statement_lines), (select count(*) from marts.reconciliation)
"""
BEFORE = (TINY_PAYMENT, 1, 0, 0)
# Each command that writes, with the state that it leaves.
WRITERS = {
    "run extracts": (2 * TINY_PAYMENT, 2, 0, 0),
    "issue 2024-05": (TINY_PAYMENT, 1, 1, 0),
    "reconcile theirs.csv": (TINY_PAYMENT, 1, 0, 1),
}


@pytest.fixture
def folder(tiny):
    """Each of the writers has something to change here."""
    obligations = TINY_MARKET["obligations.csv"].replace(",90", ",180")
    write_files(tiny / "extracts", {"obligations.csv": obligations})
    return write_files(tiny, {"theirs.csv": f"charge,billing_period,amount\nCAAP,2024-05,{TINY_PAYMENT}\n"})


def state(folder):
    return rows(folder / "warehouse.duckdb", STATE)[0]


def started(command, folder):
    return subprocess.Popen(
        [sys.executable, "-m", "capsettle", *command.split()],
        cwd=folder,
        env=environment({"TMPDIR": str(folder.parent)}),
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        preexec_fn=hear_ctrl_c,
    )


def assert_whole_and_tidied(folder, command):
    assert state(folder) in (BEFORE, WRITERS[command])
    invoke(folder / "warehouse.duckdb", "restore")
    assert [path.name for path in folder.glob(".*draft*")] == []
    [(entries,)] = rows(
        folder / "warehouse.duckdb",
        "select (select count(*) from ledger.runs) + (select count(*) from ledger.statements) "
        "+ (select count(*) from ledger.receipts)",
    )
    assert len(list(copy_folder(folder / "warehouse.duckdb").glob("*-*"))) == entries


@pytest.mark.parametrize(
    "command", [pytest.param(each, marks=() if "issue" in each else pytest.mark.lengthy) for each in WRITERS]
)
def test_a_kill_at_any_moment_leaves_the_old_warehouse_or_the_new(folder, command):
    outcomes = []
    for renames in itertools.count():
        copy = shutil.copytree(folder, folder.with_name(f"rename-{renames}"))
        began = time.monotonic()
        result = run_program(
            [sys.executable, "-c", KILLED_AT_A_RENAME, str(renames), *command.split()], cwd=copy
        )
        duration = time.monotonic() - began
        outcomes.append(state(copy))
        assert_whole_and_tidied(copy, command)
        if result.returncode != -signal.SIGKILL:
            break
    assert result.returncode == 0, result.stderr
    assert outcomes[:3] == [BEFORE, WRITERS[command], WRITERS[command]]

    chance = random.Random(command)
    for attempt in range(3):
        copy = shutil.copytree(folder, folder.with_name(f"timed-{attempt}"))
        with started(command, copy) as process:
            time.sleep(duration * chance.uniform(0.3, 1))
            process.kill()
        assert_whole_and_tidied(copy, command)


@pytest.mark.parametrize("stage", ["Loading", "Settling"])
def test_ctrl_c_says_so_in_a_line(folder, stage):
    with started("run extracts", folder) as process:
        next(line for line in process.stderr if line.startswith(stage))
        time.sleep(0.05)
        process.send_signal(signal.SIGINT)
        said = [line for line in process.stderr if not line.endswith("...\n")]
    assert (process.returncode, said) == (130, ["Interrupted. Nothing was left half written.\n"])
    assert state(folder) == BEFORE
    assert list(folder.glob(".*draft*")) == []


IN_AN_ENDLESS_QUERY = """
import signal, duckdb
from capsettle.cli import commands

@commands.command()
def endless():
    connection = duckdb.connect(config={"threads": 1})  # It looks for signals between its own tasks.
    signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 0.3)
    connection.execute("create table t as select sum(hash(range)) from range(1_000_000_000_000)")

commands(["endless"])
"""


def test_ctrl_c_during_a_query_says_the_same(tmp_path):
    result = run_program([sys.executable, "-c", IN_AN_ENDLESS_QUERY], cwd=tmp_path)
    assert (result.returncode, result.stderr) == (130, "Interrupted. Nothing was left half written.\n")


ON_A_SMALL_DISK = """
mount -t tmpfs -o size="$ROOM" none small && cp -r tiny/. small && cd small && capsettle "$@"
status=$?
cp -r . ../after
exit $status
"""


@pytest.mark.parametrize(
    ("command", "copies"), [("run extracts", 1.5), ("run extracts", 2.02), ("issue 2024-05", 2.02)]
)
def test_a_full_disk_is_named_and_loses_nothing(folder, command, copies):
    (folder.parent / "small").mkdir()
    in_private = ["unshare", "--map-root-user", "--mount", "sh", "-c"]
    if run_program([*in_private, "mount -t tmpfs none small"], cwd=folder.parent).returncode:
        pytest.skip("this system does not let a test mount a small disk")
    room = {"ROOM": str(int(copies * (folder / "warehouse.duckdb").stat().st_size) + 40_000)}

    result = run_program([*in_private, ON_A_SMALL_DISK, "sh", *command.split()], cwd=folder.parent, env=room)

    assert (result.returncode, "disk_full" in result.stderr) == (2, True), result.stderr
    assert (folder.parent / "after/warehouse.duckdb").read_bytes() == (
        folder / "warehouse.duckdb"
    ).read_bytes()
    assert list(folder.parent.glob("after/.*draft*")) == []


def heed_permissions():
    """Takes from root its right to write anywhere."""
    drop_capability, override_permissions = 24, 1
    if os.geteuid() == 0:
        assert ctypes.CDLL(None).prctl(drop_capability, override_permissions, 0, 0, 0) == 0


@pytest.mark.parametrize("read_only", [".", "warehouse-ledger"])
def test_a_read_only_folder_is_named_and_can_still_be_read(folder, read_only):
    (folder / read_only).chmod(0o555)
    refused = capsettle("issue", "2024-05", cwd=folder, preexec_fn=heed_permissions)
    listed = capsettle("statements", cwd=folder, preexec_fn=heed_permissions)
    (folder / read_only).chmod(0o755)

    assert (refused.returncode, "not_writable" in refused.stderr) == (2, True), refused.stderr
    assert listed.stdout == "No statement has been issued.\n"
    assert state(folder) == BEFORE


def test_a_second_writer_is_told_who_holds_the_lock(folder):
    with writer_lock(folder / "warehouse.duckdb"):
        result = capsettle("run", "extracts", cwd=folder)
    assert result.returncode == 2
    assert f"being written by process {os.getpid()} on " in result.stderr


CLIENT = """
import duckdb, sys
connection = duckdb.connect("warehouse.duckdb", read_only=sys.argv[1] == "reading")
for line in sys.stdin:
    print(connection.execute(line).fetchone()[0], flush=True)
"""


def client(folder, mode):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8", "bufsize": 1}
    return subprocess.Popen([sys.executable, "-c", CLIENT, mode], cwd=folder, **pipes)


def ask(process, query):
    print(query, file=process.stdin)
    return process.stdout.readline().strip()


def test_a_client_that_writes_is_named_and_what_it_wrote_survives_its_crash(folder):
    warehouse = folder / "warehouse.duckdb"
    with client(folder, "writing") as writer:
        assert ask(writer, "create schema mine; create table mine.notes as select 'kept' as note") == "1"
        assert f"PID {writer.pid}" in invoke(warehouse, "run", folder / "extracts", status=2)
        writer.kill()
    assert (folder / "warehouse.duckdb.wal").exists()

    invoke(warehouse, "run", folder / "extracts")
    assert rows(warehouse, "from mine.notes") == [("kept",)]
    assert state(folder) == WRITERS["run extracts"]


def test_odd_paths_and_names_work_in_every_command(tmp_path):
    name = 'Ô\'Neil "*" {{ x }} 100%'
    odd = tmp_path / f"{name} [1]"
    cell = '"' + name.replace('"', '""') + '"'
    files = {file: text.replace("GEN", cell).replace("OWNER", cell) for file, text in TINY_MARKET.items()}
    theirs = f"resource_id,charge,billing_period,amount\n{cell},CAAP,2024-05,{TINY_PAYMENT}\n"
    warehouse = write_files(odd, {f"{name}.csv": theirs}) / f"{name}.duckdb"

    invoke(warehouse, "run", write_files(odd / name, files))
    invoke(warehouse, "issue", "2024-05", "--write", odd)
    assert "Matching: 1. Different: 0." in invoke(warehouse, "reconcile", odd / f"{name}.csv")
    warehouse.unlink()
    invoke(warehouse, "restore")

    explained = invoke(
        warehouse, "explain", "--resource", name, "--charge", "CAAP", "--period", "2024-05", "--version", 1
    )
    assert explained.startswith(f"CAAP of {name}, 2024-05 = $19,800.00")
