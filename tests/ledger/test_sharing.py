"""Several accounts, and disks that are not the usual one."""

import errno
import os
import shutil
import stat
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from capsettle import Warehouse
from capsettle.ledger import copy_folder
from capsettle.warehouse import writer_lock
from tests.ledger.books import ISSUED, LINES, run_at
from tests.support.commands import invoke, rows, run_program

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the faults are made with Linux's own means")

ISSUE = ["issue", "2024-06", "--kind", "final"]
ANALYSTS, FIRST, SECOND = 47000, 47001, 47002


def as_account(uid, *arguments, cwd):
    """It may read anything, since Python may be in a private home, and write only what an account may."""
    account = [f"--reuid={uid}", f"--regid={uid}", f"--groups={ANALYSTS}"]
    reading = ["--inh-caps=+dac_read_search", "--ambient-caps=+dac_read_search"]
    command = ["setpriv", *account, *reading, sys.executable, "-m", "capsettle", *arguments]
    return run_program(command, cwd=cwd, env={"LOGNAME": f"analyst{uid}"}, umask=0o022)


@pytest.fixture
def shared(original):
    """A group's folder, in which the first account has settled a month."""
    with tempfile.TemporaryDirectory() as name:
        try:
            os.chown(name, 0, ANALYSTS)
            Path(name).chmod(0o775)
            as_account(FIRST, "--version", cwd=name).check_returncode()
        except (OSError, subprocess.CalledProcessError):
            pytest.skip("this system does not let a test run capsettle under other accounts")
        shutil.copytree(original / "extracts", Path(name, "extracts"))
        result = as_account(FIRST, "run", "extracts", "--through", "2024-06", cwd=name)
        assert result.returncode == 0, result.stderr
        yield Path(name)


@pytest.mark.slow
def test_two_accounts_take_turns_and_the_warehouse_keeps_its_group(shared):
    warehouse = shared / "warehouse.duckdb"
    os.chown(warehouse, -1, ANALYSTS)
    warehouse.chmod(0o640)

    for account, period in ((SECOND, "2024-05"), (FIRST, "2024-06")):
        result = as_account(account, "issue", period, cwd=shared)
        assert (result.returncode, result.stderr) == (0, "")
        for file in (warehouse, *copy_folder(warehouse).glob(f"statement-{period}*/*")):
            assert (file.stat().st_gid, stat.S_IMODE(file.stat().st_mode)) == (ANALYSTS, 0o640)
    assert as_account(SECOND, "verify", cwd=shared).returncode == 0
    authors = [each.issued_by.partition("@")[0] for each in Warehouse(warehouse).statements()]
    assert authors == [f"analyst{SECOND}", f"analyst{FIRST}"]


@pytest.mark.slow
def test_a_lock_file_that_only_its_maker_can_write_locks_out_nobody_once_it_is_free(shared):
    lock = shared / ".warehouse.duckdb.lock"
    with writer_lock(shared / "warehouse.duckdb"):
        lock.chmod(0o644)
        assert "It is being written by process" in as_account(SECOND, "issue", "2024-05", cwd=shared).stderr
    assert as_account(SECOND, "issue", "2024-05", cwd=shared).returncode == 0


def test_nothing_is_published_from_a_private_folder(warehouse, monkeypatch):
    """On Windows a folder made with mode 700 has an access list of its own, which its files keep."""
    private, sources, make, rename = set(), [], os.mkdir, os.replace

    def note_folder(path, mode=0o777):
        private.update([Path(path)] if mode == 0o700 else [])
        make(path, mode)

    monkeypatch.setattr(os, "mkdir", note_folder)
    monkeypatch.setattr(os, "replace", lambda old, new: sources.append(Path(old)) or rename(old, new))
    invoke(warehouse, *ISSUE, "--write", warehouse.with_name("out"))

    assert len(sources) == 4
    assert [path for path in sources if private & set(path.parents)] == []


def test_a_disk_that_cannot_flush_a_folder_or_set_a_mode_is_no_refusal(warehouse, monkeypatch):
    flush = os.fsync

    def refuse(*arguments, **options):
        raise OSError(errno.EINVAL, os.strerror(errno.EINVAL))

    monkeypatch.setattr(os, "fsync", lambda fd: refuse() if stat.S_ISDIR(os.fstat(fd).st_mode) else flush(fd))
    monkeypatch.setattr(os, "chmod", refuse)
    monkeypatch.setattr(os, "chown", refuse)
    assert "Wrote 1 file" in invoke(warehouse, *ISSUE, "--write", warehouse.with_name("out"))
    invoke(warehouse, "verify")


def test_a_copy_that_falls_behind_after_the_rename_is_no_refusal(warehouse, monkeypatch):
    rename = os.replace

    def refuse_in_copy(old, new):
        if "-ledger" in str(new):
            raise OSError(errno.EIO, os.strerror(errno.EIO))
        rename(old, new)

    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", refuse_in_copy)
        said = invoke(warehouse, *ISSUE)
    assert "Issued version 2" in said
    assert "copy is behind" in said
    assert "statement-2024-06-v2" in invoke(warehouse, "verify", status=1)
    invoke(warehouse, "restore")
    invoke(warehouse, "verify")


@pytest.mark.slow
def test_the_copy_may_be_on_another_disk(warehouse):
    other = Path("/dev/shm")
    if not other.is_dir() or other.stat().st_dev == warehouse.stat().st_dev:
        pytest.skip("this system has no second file system")
    with tempfile.TemporaryDirectory(dir=other) as name:
        copy_folder(warehouse).symlink_to(shutil.move(copy_folder(warehouse), name))
        run_at(warehouse, 120)
        invoke(warehouse, *ISSUE)
        warehouse.unlink()
        invoke(warehouse, "restore")
    assert rows(warehouse, LINES) == [*ISSUED, ("2024-06", 2, 20 * 10 * 120, 20000)]
