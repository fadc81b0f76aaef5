"""The Python API, called as a notebook would: with text for paths."""

import ast
import inspect
import sys
from datetime import date
from decimal import Decimal
from importlib import import_module

import pandas as pd
import pytest
from click.testing import CliRunner

import capsettle
from capsettle import Refusal, Warehouse
from capsettle.cli import commands
from tests.support.commands import run_program
from tests.support.warehouses import TINY_MARKET, TINY_PAYMENT, write_files


@pytest.fixture(scope="module")
def settled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("api")
    warehouse = Warehouse(str(folder / "tiny.duckdb"))
    return warehouse, warehouse.settle(str(write_files(folder / "extracts", TINY_MARKET)), "2024-05")


@pytest.fixture
def warehouse(settled):
    return settled[0]


def test_every_command_is_a_method_and_is_listed_under_a_job():
    printed = CliRunner().invoke(commands, ["--help"]).output
    assert [name for name in commands.commands if not callable(getattr(Warehouse, name, None))] == []
    assert [name for name in commands.commands if printed.count(f"\n  {name} ") != 1] == []
    assert printed.index("\nSettle:") < printed.index("\n  run ") < printed.index("\nRead the results:")


def test_every_exported_name_is_there_and_costs_nothing_until_it_is_used(tmp_path):
    typed = {
        name.name: getattr(import_module(node.module), name.name)
        for block in ast.parse(inspect.getsource(capsettle)).body
        if isinstance(block, ast.If)
        for node in block.body
        if isinstance(node, ast.ImportFrom)
        for name in node.names
    }
    assert {name: getattr(capsettle, name) for name in capsettle.__all__} == typed
    assert not hasattr(capsettle, "Wharehouse")
    script = (
        "import sys; from capsettle import Warehouse, Refusal; print('duckdb' in sys.modules); "
        "from capsettle import *; from capsettle import build, ledger, manual, report, sample; "
        "print(sys.modules.keys() & {'pandas', 'ortools', 'pyspark', 'dbt', 'dagster'})"
    )
    assert run_program([sys.executable, "-c", script], cwd=tmp_path).stdout == "False\nset()\n"


def test_lines_and_totals_keep_their_decimals(settled):
    warehouse, summary = settled
    [line] = warehouse.lines("2024-summer", "OWNER")
    assert (line.resource_id, line.charge, line.amount) == ("GEN", "CAAP", TINY_PAYMENT)
    for frame in (warehouse.lines().to_pandas(), summary.totals.to_pandas()):
        assert [repr(amount) for amount in frame["amount"]] == [f"Decimal('{TINY_PAYMENT}.00')"]
    assert warehouse.settled_through() == "2024-05"


def test_a_frame_has_no_float_that_the_query_did_not_have(warehouse):
    sql = """
    select * from (values
        (12345678901234567890.123456789, 9007199254740993, true, 'a', date '2024-05-01', 2::hugeint << 70),
        (null, null, null, null, null, null)
    ) as each (exact, whole, flag, text, day, wide) where $wanted"""
    full, empty = (warehouse.query(sql, {"wanted": wanted}).to_pandas() for wanted in (True, False))

    assert full.iloc[0].tolist() == [
        *(Decimal("12345678901234567890.123456789"), 9007199254740993, True, "a"),
        *(pd.Timestamp("2024-05-01"), 2**71),
    ]
    assert [repr(null) for null in full.iloc[1]] == ["None", "<NA>", "<NA>", "<NA>", "NaT", "None"]
    types = ["object", "Int64", "boolean", "string", "datetime64[us]"]
    assert [str(each) for each in full.dtypes[:5]] == [str(each) for each in empty.dtypes[:5]] == types
    assert (len(empty), list(empty.columns)) == (0, list(full.columns))


def test_a_query_takes_text_as_text_and_any_column_name(warehouse, tmp_path):
    odd = "'; drop table x; --"
    answer = warehouse.query("select ? as a, 2 as a, count(*) from range(3)", [odd])
    assert answer == [(odd, 2, 3)]
    assert answer.to_pandas().iloc[0].tolist() == [odd, 2, 3]
    assert warehouse.write_query("from range(?)", str(tmp_path / "three.csv"), [3]) == 3
    with pytest.raises(Refusal, match="only reads"):
        warehouse.query("delete from marts.settlement_lines")


def test_a_month_is_explained_issued_reconciled_and_written(warehouse, tmp_path):
    before = warehouse.statements().to_pandas()
    assert (len(before), before["version"].dtype) == (0, "Int64")
    assert "$19,800.00" in capsettle.render(warehouse.explain("GEN", "CAAP", "2024-05"))

    statement = warehouse.issue("2024-05", accept_warnings=True)
    assert warehouse.statements().to_pandas()["total"].tolist() == [TINY_PAYMENT]
    [file] = warehouse.write_statement(statement, str(tmp_path))
    file.write_text(file.read_text("utf-8").replace("19800.00", "19799.90"), "utf-8")

    result = warehouse.reconcile(str(file), tolerance="0.05", statement_date=date(2024, 6, 14))
    assert result.differences.to_pandas()["difference"].tolist() == [Decimal("0.10")]
    assert "$0.10 is owed to the participant" in warehouse.dispute(result.differences)
    assert warehouse.export(str(tmp_path), tables="settlement_lines") == {"settlement_lines.csv": 1}


@pytest.mark.parametrize(
    ("call", "code"),
    [
        (lambda warehouse: Warehouse(f"{warehouse.path}.absent").lines(), "no_warehouse"),
        (lambda warehouse: warehouse.lines("2031-01"), "unknown_period"),
        (lambda warehouse: warehouse.reconcile([]), "no_statement"),
        (lambda warehouse: warehouse.reconcile("a.csv", tolerance="little"), "invalid_tolerance"),
        (lambda warehouse: warehouse.export(warehouse.path.parent, "json"), "unknown_format"),
        (lambda warehouse: warehouse.export("out", tables="findings", customers=True), "invalid_export"),
    ],
)
def test_a_bad_call_is_refused(warehouse, call, code):
    with pytest.raises(Refusal) as raised:
        call(warehouse)
    assert list(raised.value.counts) == [code]


def test_a_connection_is_ready_for_duckdbs_relations(warehouse):
    with warehouse.connect() as connection:
        assert connection.sql("select sum(amount) from marts.settlement_lines").fetchall() == [
            (TINY_PAYMENT,)
        ]
