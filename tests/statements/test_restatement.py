"""An analyst's month on the sample: issue July, correct the data, restate, and lose the warehouse."""

import csv
import json
import shutil
from decimal import Decimal
from types import SimpleNamespace

import pytest

from tests.support.commands import invoke, rows

JULY = "billing_period = '2024-07'"
# 22 business days at $367.41.
JULY_PER_MW = 22 * Decimal("367.41")
EXPLAIN_CADC = [
    "explain",
    "--resource",
    "DIMMER_SOUTHWEST",
    "--charge",
    "CADC",
    "--period",
    "2024-07",
    "--full",
]


def correct_the_meter(extracts):
    """The plant had shut down for the activation after all, so no interval fails."""
    path = extracts / "meter_readings.csv"
    with path.open(newline="") as file:
        readings = list(csv.DictReader(file))
    for row in readings:
        is_activation = row["trading_date"] == "2024-07-31" and 16 <= int(row["hour_ending"]) <= 19
        if row["meter_id"] == "DIMMER_SOUTHWEST_PLANT" and is_activation:
            row["kwh"] = "0"
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, readings[0])
        writer.writeheader()
        writer.writerows(readings)


@pytest.fixture(scope="module")
def story(demo_folder, tmp_path_factory):
    folder = shutil.copytree(demo_folder, tmp_path_factory.mktemp("story") / "demo")
    warehouse, extracts = folder / "warehouse.duckdb", folder / "sample-extracts"
    seen = SimpleNamespace(folder=folder, warehouse=warehouse)

    seen.explained_before = invoke(warehouse, *EXPLAIN_CADC)
    seen.first_issue = invoke(warehouse, "issue", "2024-07")
    seen.first_lines = rows(warehouse, "from marts.statement_lines order by line_id")

    correct_the_meter(extracts)
    (extracts / "capacity_tests_retest.csv").write_text(
        "resource_id,test_date,notice_date,delivered_mw\nHEMLOCK_PEAKER,2024-07-24,2024-07-31,30\n"
    )
    seen.run = invoke(warehouse, "run", extracts)
    seen.pending = rows(warehouse, "select charge, resource_id, adjustment from marts.pending_adjustments")
    seen.second_issue = invoke(warehouse, "issue", "2024-07", "--write", folder / "statements")
    shutil.move(extracts, folder / "elsewhere")
    return seen


def test_the_run_shows_the_pending_adjustments_with_their_uplift(story):
    def pending(charge):
        return [(resource, amount) for code, resource, amount in story.pending if code == charge]

    [(held_mw,)] = rows(
        story.warehouse,
        "select distinct mw from variables.cco where resource_id = 'HEMLOCK_PEAKER' and " + JULY,
    )
    assert "Lines now differ from the last statement of 2024-07" in story.run
    assert {code for code, *_ in story.pending} == {"CACC", "CADC", "CAU"}
    assert pending("CACC") == [("HEMLOCK_PEAKER", -held_mw * JULY_PER_MW)]
    # Four hours of 16 MW × 367.41 ÷ 9 × 2 are no longer charged.
    assert pending("CADC") == [("DIMMER_SOUTHWEST", Decimal("1306.35"))] * 4
    assert sum(amount for _, amount in pending("CAU")) == held_mw * JULY_PER_MW - 4 * Decimal("1306.35")


def test_version_1_is_unchanged(story):
    assert "version 1 (preliminary)" in story.first_issue
    assert "version 2 (final)" in story.second_issue
    assert (
        rows(story.warehouse, "from marts.statement_lines where version = 1 order by line_id")
        == story.first_lines
    )


def test_version_1_explains_itself_with_its_files_gone(story):
    assert invoke(story.warehouse, *EXPLAIN_CADC, "--version", "1") == story.explained_before
    assert "meter_readings.csv line" in story.explained_before
    assert "withdrawn by this version" in invoke(story.warehouse, *EXPLAIN_CADC, "--version", "2")
    assert "no interval failed" in invoke(story.warehouse, *EXPLAIN_CADC)


def test_the_adjustments_add_up_to_todays_amounts(story):
    adjusted = (
        "select line_id, sum(adjustment) from marts.statement_lines group by all having sum(adjustment) <> 0"
    )
    today = f"select line_id, amount from marts.settlement_lines where {JULY}"
    assert sorted(rows(story.warehouse, adjusted)) == sorted(rows(story.warehouse, today))
    assert rows(story.warehouse, "from marts.pending_adjustments") == []
    assert rows(story.warehouse, f"select last_version from marts.billing_periods where {JULY}") == [(2,)]


def test_a_version_keeps_its_files_and_parameters(story):
    changed = "select path from ledger.statement_files group by path having count(distinct sha256) = 2 or count(*) = 1"
    assert sorted(rows(story.warehouse, changed)) == [("capacity_tests_retest.csv",), ("meter_readings.csv",)]
    cnpf = "select version, value, is_assumed from ledger.statement_parameters where parameter = 'cnpf_07' order by 1"
    assert rows(story.warehouse, cnpf) == [(1, "2", True), (2, "2", True)]


def test_each_distinct_step_is_stored_once(story):
    assert (
        rows(story.warehouse, "select step_id from ledger.trace_steps group by all having count(*) > 1") == []
    )


def test_each_participant_gets_a_file_of_its_own_lines(story):
    totals = {}
    for path in (story.folder / "statements").iterdir():
        with path.open(encoding="utf-8-sig", newline="") as file:
            lines = list(csv.DictReader(file))
        [participant] = {line["participant_id"] for line in lines}
        assert path.name == f"2024-07_v2_{participant}.csv"
        totals[participant] = sum(Decimal(line["amount"]) for line in lines)
    query = f"select participant_id, sum(amount) from marts.settlement_lines where {JULY} group by all"
    assert totals == dict(rows(story.warehouse, query))


def test_a_gone_line_appears_only_once_more(story, tmp_path):
    warehouse = shutil.copy(story.warehouse, tmp_path / "warehouse.duckdb")
    assert "version 3 (recalculated)" in invoke(warehouse, "issue", "2024-07", "--kind", "recalculated")
    cadc = "select version, sum(amount), sum(adjustment) from marts.statement_lines where charge = 'CADC' group by all"
    charged = 4 * Decimal("1306.35")
    assert sorted(rows(warehouse, cadc)) == [(1, -charged, -charged), (2, 0, charged)]


@pytest.mark.slow
def test_a_deleted_warehouse_gets_its_statements_back(story, tmp_path):
    shutil.copytree(story.folder / "warehouse-ledger", tmp_path / "warehouse-ledger")
    warehouse = tmp_path / "warehouse.duckdb"

    assert "capsettle restore" in invoke(warehouse, "run", story.folder / "elsewhere", "--through", "2024-07")
    assert "ledger_copy_ahead" in invoke(warehouse, "issue", "2024-07", status=1)
    assert "Restored 2 issued" in invoke(warehouse, "restore")

    for table in ("statements", "statement_lines", "statement_files", "statement_parameters", "trace_steps"):
        query = f"from ledger.{table} order by all"
        assert rows(warehouse, query) == rows(story.warehouse, query)
    assert "already has everything" in invoke(warehouse, "restore")
    # Version 2 knew the whole year, and this run knows less.
    assert "settled_too_early" in invoke(warehouse, "issue", "2024-07", "--accept-warnings", status=1)


@pytest.mark.slow
def test_a_run_that_empties_an_issued_month_warns_and_keeps_the_statement(story, tmp_path):
    warehouse = shutil.copy(story.warehouse, tmp_path / "warehouse.duckdb")
    output = invoke(warehouse, "run", story.folder / "elsewhere", "--through", "2024-05")

    assert "warning issued_period_emptied" in output
    assert "Version 2 of 2024-07" in output
    assert (
        rows(warehouse, "from marts.statement_lines where version = 1 order by line_id") == story.first_lines
    )
    assert rows(warehouse, "from marts.pending_adjustments") == []
    assert "period_not_settled" in invoke(warehouse, "issue", "2024-07", status=1)
    as_json = json.loads(invoke(warehouse, *EXPLAIN_CADC, "--version", "1", "--hour", "16", "--json"))
    assert [line["amount"] for line in as_json["lines"]] == ["-1306.35"]
