"""What the report's file holds, read without a browser."""

import shutil

import pytest

from benchmark.province import Market
from capsettle import Warehouse
from capsettle.report import packing, writing
from capsettle.trace import explain_current
from tests.results.outputs import page_data
from tests.results.page_steps import lines_in, steps_in, tree_of
from tests.support.commands import invoke, tamper


@pytest.mark.slow
def test_every_line_has_the_steps_of_explain_and_no_step_is_held_twice(month_end):
    file = month_end.with_name("report.html")
    with Warehouse(month_end).connect() as connection:
        explained = explain_current(connection, "marts.settlement_lines")
    steps = steps_in(file)
    held = {line["id"]: tree_of(steps, line["step"]) for line in lines_in(file, "today")}
    assert held == {line.line_id[:10]: line.step.as_json() for line in explained}
    assert len({repr(step) for step in steps}) == len(steps)


def test_the_deepest_steps_are_left_out_first(demo, tmp_path, monkeypatch):
    def write(name):
        return Warehouse(demo).report(tmp_path / name, period="2024-06", participant="CATNAP_RESPONSE")

    monkeypatch.setattr(packing, "PARCEL_ROWS", 20)
    whole = write("whole.html")
    monkeypatch.setattr(writing, "MOST_BYTES", whole.size_bytes - 3000)
    cut = write("cut.html")
    assert whole.whole_levels is None
    assert (
        whole.size_bytes - 5000
        < cut.size_bytes
        == (tmp_path / "cut.html").stat().st_size
        <= writing.MOST_BYTES
    )

    steps, kept = steps_in(tmp_path / "whole.html"), steps_in(tmp_path / "cut.html")
    assert kept == steps[: len(kept)] != steps
    levels, level, depth = {}, {line["step"] for line in lines_in(tmp_path / "whole.html", "today")}, 0
    while level:
        levels |= dict.fromkeys(level, depth)
        level, depth = {each for place in level for each in steps[place]["inputs"]} - levels.keys(), depth + 1
    in_order = [levels[place] for place in range(len(steps))]
    assert in_order == sorted(in_order)
    assert cut.whole_levels == in_order[len(kept)] > 1


@pytest.mark.slow
def test_a_statement_that_was_tampered_with_is_not_shown_as_issued(month_end, tmp_path):
    folder = shutil.copytree(month_end.parent, tmp_path / "market")
    tamper(folder / "warehouse.duckdb", "update ledger.statement_lines set amount = amount + 1")
    invoke(folder / "warehouse.duckdb", "report", folder / "june.html", "--period", "2024-06")
    data = page_data(folder / "june.html")
    assert {row["book"] for row in data["totals"]} == {"today"}
    assert [(each["is_whole"], bool(each["fault"])) for each in data["statements"]] == [(False, True)]


@pytest.mark.slow
def test_a_file_of_one_season_keeps_the_auctions_findings_of_it(month_end, tmp_path):
    invoke(month_end, "export", tmp_path, "--table", "findings", "--period", "2024-summer")
    text = (tmp_path / "findings.csv").read_text(encoding="utf-8")
    assert (",2024-summer," in text, ",2024-winter," in text) == (True, False)


@pytest.mark.slow
@pytest.mark.lengthy
def test_twice_a_provinces_resources_leave_room_for_steps(demo_copy):
    """Every hour's availability differs, which is the worst case for packing."""
    warehouse = demo_copy / "warehouse.duckdb"
    copies = -(-2 * Market().resources // 28)
    for table in ("variables.hourly_availability", "variables.daily_availability", "charges.caac"):
        tamper(
            warehouse,
            f"create or replace table {table} as select rows.* replace (resource_id || range as resource_id) "
            f"from {table} as rows, range({copies}) where trading_date < '2024-11-01'",
        )
    tamper(
        warehouse,
        "update variables.hourly_availability "
        "set available_mw = hash(resource_id, trading_date, hour_ending) % 500000 * 0.001",
    )
    assert 1_000_000 < Warehouse(warehouse).report(demo_copy / "report.html").size_bytes < 3_000_000


def test_a_report_never_replaces_another_kind_of_file(demo_copy):
    warehouse = demo_copy / "warehouse.duckdb"
    assert "End its name in .html" in invoke(warehouse, "report", warehouse, status=2)
