"""What `run`, `check`, `demo` and `load` say and do."""

import os
import re
import subprocess
import sys
from contextlib import suppress

import pytest
from click.testing import CliRunner

from capsettle.cli import commands
from capsettle.extracts import folder_fingerprint
from tests.support.commands import ROOT, capsettle, environment, invoke, rows, run_program
from tests.support.warehouses import TINY_MARKET, write_files

OLD_DUCKDB = ROOT / ".venv" / "old-duckdb"


def test_the_demo_prints_its_totals_and_a_query_that_works(demo_folder, demo_output):
    assert re.search(r"Charge +2024-05 +2024-06", demo_output)
    assert re.search(r"\nCAAP +[\d,]+\.\d\d ", demo_output)
    suggested = demo_output.rpartition("paste this:")[2]
    assert "CEDAR_GAS" in run_program(suggested.strip(), shell=True, cwd=demo_folder).stdout


def test_the_demo_refuses_a_warehouse_that_it_did_not_make(tiny):
    assert "not_a_demo" in invoke(tiny / "warehouse.duckdb", "demo", status=2)
    assert "settled_warehouse" in invoke(tiny / "warehouse.duckdb", "load", tiny / "extracts", status=2)


def test_a_refusal_lists_every_problem_and_leaves_the_warehouse_alone(tiny):
    before = (tiny / "warehouse.duckdb").read_bytes()
    write_files(
        tiny / "extracts",
        {
            "obligations.csv": TINY_MARKET["obligations.csv"].replace(",10,", ",ten,"),
            "energy_offers.csv": TINY_MARKET["energy_offers.csv"] + "GEN,2024-05-30,25,day_ahead,1,1\n" * 7,
        },
    )
    result = capsettle("run", "extracts", cwd=tiny)

    assert (result.returncode, result.stdout) == (2, "")
    assert "Refused: 8 problems." in result.stderr
    assert "obligations.csv, line 2, column cleared_ucap_mw, value 'ten'" in result.stderr
    assert "energy_offers.csv, line 3, column hour_ending, value '25'" in result.stderr
    assert "and 2 more like these" in result.stderr
    assert result.stderr.count("Fix: ") == 6
    assert (tiny / "warehouse.duckdb").read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["--through", "July"], "invalid_billing_period"),
        (["--memory-limit", "lots"], "invalid_memory_limit"),
        (["--memory-limit", "1MB"], "out_of_memory"),
        (["--warehouse", "marts.duckdb"], "warehouse_name"),
        (["--warehouse", "extracts/resources.csv"], "not_a_warehouse"),
    ],
)
def test_a_bad_call_is_refused(tiny, arguments, code):
    result = capsettle("run", "extracts", *arguments, cwd=tiny)
    assert (result.returncode, code in result.stderr) == (2, True), result.stderr


def test_progress_is_plain_lines_in_a_log(tiny):
    result = capsettle("run", "extracts", cwd=tiny)
    assert result.stderr == "Loading extracts ...\nSettling ...\nChecking ...\nPublishing ...\n"
    assert "Settled 1 line through 2024-05" in result.stdout


@pytest.mark.skipif(os.name == "nt", reason="it needs a pseudo-terminal")
def test_progress_is_a_live_line_on_a_terminal(tiny):
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "capsettle", "run", "extracts"]
    settings = environment({"TERM": "xterm", "FORCE_COLOR": "1"})
    shown = b""
    with (
        subprocess.Popen(command, cwd=tiny, env=settings, stdout=terminal, stderr=terminal),
        suppress(OSError),
    ):
        os.close(terminal)
        while chunk := os.read(screen, 4096):
            shown += chunk
    os.close(screen)
    assert b"Settling" in shown
    assert b"\x1b[2K" in shown  # It erases its line.
    assert b"Settling ..." not in shown


def test_help_imports_nothing_heavy(tmp_path):
    result = run_program([sys.executable, "-X", "importtime", "-m", "capsettle", "--help"], cwd=tmp_path)
    imported = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert "capsettle.cli.settle" in imported
    assert imported & {"dagster", "dbt", "duckdb", "pandas", "ortools", "pyspark"} == set()


def test_check_says_what_each_resource_lacks_and_where_its_meters_have_gaps(tmp_path, monkeypatch):
    hours = [f"SITE,2024-05-14,{hour},,5\n" for hour in (1, 2, 5)] + ["SITE,2024-05-14,6,1,5\n"]
    files = {
        "resources.csv": "resource_id,participant_id,zone,resource_type,is_virtual\nSITE,P,West,hdr_ci,true\n",
        "obligations.csv": TINY_MARKET["obligations.csv"].replace("GEN", "SITE"),
        "standing_offers.csv": TINY_MARKET["standing_offers.csv"].replace(
            "GEN,2024-05-01", "SITE,2024-05-03"
        ),
        "meter_readings.csv": "meter_id,trading_date,hour_ending,interval,kwh\n" + "".join(hours),
    }
    monkeypatch.chdir(write_files(tmp_path, files))

    printed = CliRunner().invoke(commands, ["check", ".", "--through", "2024-05"]).output

    assert re.search(r"SITE +2024-05 +20 of 22 +0 +offers on 2 days, registered capability", printed)
    assert re.findall(r"SITE +2024-05-14 (\S+) +2024-05-14 (\S+) +(\d)", printed) == [
        ("02:00", "04:00", "2"),
        ("05:00", "06:00", "1"),
    ]
    assert sorted(path.name for path in tmp_path.iterdir()) == sorted(files)


@pytest.mark.slow
@pytest.mark.lengthy
def test_check_puts_the_gap_that_costs_money_first_and_tries_the_auction(demo_folder):
    printed = CliRunner().invoke(commands, ["check", str(demo_folder / "sample-extracts")]).output
    assert re.search(r"Of them needed\n─+\nDIMMER_TORONTO_PLANT +2025-02-18 18:00 .* 1 +1\n", printed)
    assert printed.endswith("The auction's extracts are accepted too.\n")


READ_EVERYTHING = """
import duckdb
connection = duckdb.connect("warehouse.duckdb", read_only=True)
tables = connection.execute("select table_schema || '.' || table_name from information_schema.tables")
for (table,) in tables.fetchall():
    connection.execute(f"select count(columns(*)) from {table}")
print(duckdb.__version__, *connection.execute("select count(*) > 0 from marts.statement_lines").fetchone())
"""


@pytest.mark.skipif(not OLD_DUCKDB.is_dir(), reason="`make test` installs the old client")
def test_a_duckdb_1_4_client_reads_every_table_and_view(demo_copy):
    invoke(demo_copy / "warehouse.duckdb", "issue", "2024-07")
    result = run_program(
        [sys.executable, "-c", READ_EVERYTHING], cwd=demo_copy, env={"PYTHONPATH": str(OLD_DUCKDB)}
    )
    assert re.fullmatch(r"1\.4\.\d+ True\n", result.stdout), result.stderr


@pytest.mark.slow
def test_a_warehouse_among_its_extracts_is_not_taken_for_one(tiny):
    extracts = tiny / "extracts"
    (extracts / "w-dagster").mkdir()
    (extracts / "w-dagster" / "dagster.yaml").touch()
    invoke(extracts / "w.duckdb", "run", extracts)
    fingerprint = folder_fingerprint(extracts)
    assert "Issued version 1" in invoke(extracts / "w.duckdb", "issue", "2024-05")
    assert folder_fingerprint(extracts) == fingerprint

    (extracts / "meter_data.duckdb").touch()
    invoke(extracts / "w.duckdb", "run", extracts)
    unused = "select source_file from marts.findings where code = 'unused_file'"
    assert rows(extracts / "w.duckdb", unused) == [("meter_data.duckdb",)]
