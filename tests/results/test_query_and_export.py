import csv
from decimal import Decimal

import duckdb
import pytest
from openpyxl import load_workbook

from tests.results.names import FORMULA, MARKUP, QUOTE, RENAMED, SCRIPT
from tests.support.commands import capsettle, invoke, rows


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_query_prints_values_exactly(demo):
    output = invoke(demo, "query", "select 1234.567 as mw, null as blank, 'a' || chr(27) || '[red]' as t")
    assert output.splitlines()[::2] == ["       mw   blank   t", r"1,234.567           a\x1b[red]"]


def test_query_says_when_it_leaves_rows_out(demo):
    assert "Cut off after 200 rows" in invoke(demo, "query", "from range(201)")
    assert "Cut off" not in invoke(demo, "query", "from range(200)")
    assert len(invoke(demo, "query", "from range(201)", "--max-rows", 0).splitlines()) == 203


def test_query_reads_a_script_and_writes_a_file(demo_folder, tmp_path):
    script = "set variable n = 7; select 'é;' as a, getvariable('n') as b; -- the end"
    result = capsettle("query", "-", "-o", tmp_path / "a.csv", cwd=demo_folder, input=script)
    assert read_csv(tmp_path / "a.csv") == [{"a": "é;", "b": "7"}], result.stderr


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["query", "from nothing"], "show tables from marts"),
        (["query", "selec 1"], "syntax error"),
        (["query", "select '\udce9'"], "not in UTF-8"),
        (["query", " "], "There is no SQL"),
        (["query", "delete from ledger.runs"], "only reads"),
        (["query", "select 1", "-o", "warehouse.duckdb"], "unknown_format"),
        (["export", "out", "--period", "2024-7"], "2024-07"),
        (["export", "out", "--participant", "moonbeam_power"], "such as MOONBEAM_POWER"),
        (["export", "out", "--table", "variable.cco"], "such as variables.cco"),
    ],
)
def test_refusals(demo, tmp_path, monkeypatch, arguments, words):
    monkeypatch.chdir(tmp_path)
    assert words in invoke(demo, *arguments, status=2)
    assert list(tmp_path.iterdir()) == []


def test_parquet_export_equals_the_marts(demo, tmp_path):
    invoke(demo, "export", tmp_path, "--format", "parquet")
    marts = [name for (name,) in rows(demo, "show tables from marts")]
    assert sorted(path.stem for path in tmp_path.iterdir()) == sorted(marts)
    for mart in ("settlement_lines", "true_up_positions"):
        written = duckdb.execute("from read_parquet(?)", [str(tmp_path / f"{mart}.parquet")]).fetchall()
        assert written == rows(demo, f"from marts.{mart} order by all")


@pytest.mark.parametrize(
    ("period", "condition"),
    [
        ("2024-08", "billing_period = '2024-08'"),
        ("2024-winter", "coalesce(obligation_period = '2024-winter', billing_period >= '2024-11')"),
    ],
)
def test_export_of_a_period(demo, tmp_path, period, condition):
    tables = ["--table", "settlement_lines", "--table", "variables.hourly_availability"]
    invoke(demo, "export", tmp_path, "--period", period, *tables)
    lines = {(row["line_id"], Decimal(row["amount"])) for row in read_csv(tmp_path / "settlement_lines.csv")}
    assert lines == set(rows(demo, f"select line_id, amount from marts.settlement_lines where {condition}"))
    hours = read_csv(tmp_path / "variables_hourly_availability.csv")
    assert [(len(hours),)] == rows(demo, f"select count(*) from variables.cco where {condition}")


def test_a_participants_export_names_nobody_else(odd_market, tmp_path):
    invoke(odd_market, "export", tmp_path, "--participant", QUOTE)
    assert {row["resource_id"] for row in read_csv(tmp_path / "settlement_lines.csv")} == {
        *(f"'{FORMULA}", "BIRCH_GAS", "HEMLOCK_PEAKER")
    }
    written = "".join(path.read_text(encoding="utf-8") for path in tmp_path.iterdir())
    others = "select unnest([participant_id, resource_id]) from marts.dim_resources where participant_id <> ?"
    assert [name for (name,) in rows(odd_market, others, QUOTE) if name in written] == []


def test_odd_names_come_through_as_text(odd_market, tmp_path):
    printed = invoke(odd_market, "query", "from marts.dim_resources")
    assert all(name in printed for name in RENAMED.values())
    invoke(odd_market, "export", tmp_path, "--format", "xlsx", "--period", "2024-08")
    book = load_workbook(tmp_path / "results.xlsx")
    texts = {cell.value for row in book["settlement_lines"] for cell in row if cell.data_type == "s"}
    assert {FORMULA, MARKUP, QUOTE, SCRIPT} <= texts
    paid = sum(Decimal(repr(cell.value)) for cell in book["settlement_lines"]["L"][1:] if cell.value > 0)
    query = "select sum(amount) from marts.settlement_lines where billing_period = '2024-08' and amount > 0"
    assert [(paid,)] == rows(odd_market, query)
