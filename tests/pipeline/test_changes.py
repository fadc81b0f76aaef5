"""A run builds only what changed, and still gives what a cold run of every model gives."""

import random
import re
from dataclasses import replace
from functools import cache
from itertools import count

import pytest

from capsettle import CheckFailed, Progress, Stopped, Warehouse
from capsettle.build import Graph, Plan
from capsettle.pipeline import building, current_plan
from tests.support.commands import invoke, rows, tamper
from tests.support.warehouses import TINY_PAYMENT, contents, write_files

OVERRIDES = [
    "cnpf_07,3",
    "baseline_highest_days,10",
    "summer_window_first_hour,14",
    "day_ahead_uplift,monthly",
]
MEDDLING = [
    "update raw.obligations set cleared_ucap_mw = cleared_ucap_mw + 1",
    "update raw.energy_offers set quantity_mw = quantity_mw + 0.001 where quantity_mw = 0",
    "update variables.cco set mw = mw * 2",
    "update charges.caac set amount = -0.01 where amount = 0",
    "create or replace view variables.dqsi as from variables.mqsi",
    "drop table reference.calendar",
    "delete from raw.files where extract = 'resources'",
]


class Statuses(Progress):
    def __init__(self):
        self.seen = {}

    def finished(self, outcome):
        self.seen[outcome.name] = outcome.status


def statuses_of_run(folder, extracts="extracts", **options):
    Warehouse(folder / "warehouse.duckdb").settle(
        folder / extracts, progress=(progress := Statuses()), **options
    )
    return progress.seen


def use_plan(patch, change):
    plan = Plan(Graph(map(change, current_plan().graph.values())), [])
    patch.setattr(building, "current_plan", lambda progress: plan)


def cold_contents(extracts, warehouse):
    """Of a new warehouse in which every model is computed, with or without input."""
    with pytest.MonkeyPatch.context() as patch:
        use_plan(patch, lambda node: replace(node, inputs=[]))
        Warehouse(warehouse).settle(extracts)
    return contents(warehouse)


def edit(extracts, chance):
    """Drop a row, change a digit, or override a parameter."""
    file = chance.choice(sorted(extracts.glob("*.csv")))
    header, *lines = file.read_text().splitlines(keepends=True)
    kind, place = chance.choice(["row", "digit", "parameter"]), chance.randrange(len(lines) or 1)
    if kind == "parameter" or len(lines) < 2:
        write_files(extracts, {"rule_overrides.csv": f"parameter,value\n{chance.choice(OVERRIDES)}\n"})
    else:
        digits = [at for at, sign in enumerate(lines[place]) if sign.isdigit()]
        at = digits[-1] if digits and kind == "digit" else None
        lines[place] = (
            "" if at is None else f"{lines[place][:at]}{chance.randrange(1, 10)}{lines[place][at + 1 :]}"
        )
        file.write_text("".join([header, *lines]))


@pytest.mark.slow
@pytest.mark.lengthy
def test_after_random_edits_of_the_extracts_and_the_file_a_rerun_equals_a_cold_run(demo_copy):
    chance, extracts, warehouse = (
        random.Random(2),
        demo_copy / "sample-extracts",
        demo_copy / "warehouse.duckdb",
    )
    meddling, number = chance.sample(MEDDLING, len(MEDDLING)), 0
    while meddling:
        before = {file: file.read_bytes() for file in extracts.glob("*.csv")}
        edit(extracts, chance)
        try:
            cold = cold_contents(extracts, demo_copy / f"cold-{number}.duckdb")
        except Stopped as stopped:
            with pytest.raises(type(stopped), match=re.escape(str(stopped))):
                Warehouse(warehouse).settle(extracts)
            for file, content in before.items():
                file.write_bytes(content)
            continue
        if number % 4:
            tamper(warehouse, meddling.pop())
        Warehouse(warehouse).settle(extracts)
        assert contents(warehouse) == cold
        number += 1


def test_an_edited_raw_table_and_an_analysts_macros_change_no_amount(tiny):
    warehouse = tiny / "warehouse.duckdb"
    cold = contents(warehouse)
    macros = """create macro greatest(a, b := 3) as b, (a, b, c) as c; comment on macro greatest is 'Mine.';
    create macro range(n) as table select 7 as n; create macro variables.sum(a) as 0; create macro "*"(a, b) as a"""
    tamper(warehouse, f"update raw.obligations set cleared_ucap_mw = 5; {macros}")
    statuses_of_run(tiny)
    assert Warehouse(warehouse).settle(tiny / "extracts").totals[0].amount == TINY_PAYMENT
    assert rows(warehouse, "select amount, greatest(9), n from marts.settlement_lines, range(1)") == [
        (TINY_PAYMENT, 3, 7)
    ]
    assert rows(warehouse, "select distinct comment from duckdb_functions() where comment is not null") == [
        ("Mine.",)
    ]
    tamper(warehouse, 'drop macro "*"; drop macro greatest; drop macro table range; drop macro variables.sum')
    assert contents(warehouse) == cold


def test_a_change_is_followed_only_as_far_as_it_changes_a_table(tiny):
    write_files(tiny / "extracts", {"rule_overrides.csv": "parameter,value\nhdr_test_rate,300\n"})
    seen = statuses_of_run(tiny)
    assert [seen[name] for name in ("rules", "cco", "caap", "settlement_lines")] == [
        "built",
        "kept",
        "kept",
        "kept",
    ]

    obligations = tiny / "extracts" / "obligations.csv"
    obligations.write_text(obligations.read_text().replace(",90", ",91"))
    seen = statuses_of_run(tiny)
    assert [seen[name] for name in ("held_capacity", "cco", "caap", "offer_pairs")] == [
        "built",
        "kept",
        "built",
        "kept",
    ]
    assert rows(tiny / "warehouse.duckdb", "select amount from marts.settlement_lines") == [(22 * 10 * 91,)]


def test_a_subject_with_no_input_is_not_computed_and_has_the_same_tables(tiny):
    (tiny / "warehouse.duckdb").unlink()
    seen = statuses_of_run(tiny)
    assert {seen[name] for name in ("da_iog", "rt_gcg", "hourly_uplift", "import_guarantees")} == {"empty"}
    assert contents(tiny / "warehouse.duckdb") == cold_contents(tiny / "extracts", tiny / "cold.duckdb")


def test_each_model_that_may_be_spared_has_no_rows_without_its_inputs(demo_folder):
    graph = current_plan().graph
    spared = [node for node in graph.select(exclude=["tag:auction"]) if node.inputs]
    assert len(spared) > 80
    by_name, numbers = {node.sql_name: node for node in graph.values()}, count()
    with Warehouse(demo_folder / "warehouse.duckdb").connect() as connection:
        connection.execute("attach ':memory:' as blank")

        def without(inputs, node):
            sql = node.sql
            for parent in nodes:
                if parent.sql_name in sql and (table := rebuilt(inputs, parent.sql_name)):
                    sql = sql.replace(parent.sql_name, table)
            return sql

        @cache
        def rebuilt(inputs, sql_name):
            """What a table would hold if the inputs were empty, or None if they are not above it."""
            node = by_name[sql_name]
            sql = f"from {sql_name} limit 0" if sql_name in inputs else node.sql and without(inputs, node)
            if not sql or sql == node.sql:
                return None
            connection.execute(f"create table {(table := f'blank.t{next(numbers)}')} as {sql}")
            return table

        for node in spared:
            inputs = frozenset(graph.get(key).sql_name for key in node.inputs)
            # Most name their own parents. Only for the rest is what lies between built again.
            nodes = [by_name[name] for name in inputs]
            if connection.execute(without(inputs, node)).fetchall():
                nodes = by_name.values()
                assert connection.execute(without(inputs, node)).fetchall() == [], node.name


def test_verbose_shows_each_model_and_changes_nothing_else(tiny):
    output = invoke(tiny / "warehouse.duckdb", "run", tiny / "extracts", "--verbose", "--through", "2024-06")
    assert "  caap: built in" in output
    assert "  holiday_rules: kept" in output
    assert "dbt" not in output


def test_a_table_that_breaks_its_grain_is_never_published(tiny, monkeypatch):
    def doubled(node):
        return replace(node, sql=f"select days.* from ({node.sql}) as days, range(2)")

    use_plan(monkeypatch, lambda node: doubled(node) if node.name == "dim_dates" else node)
    published = (tiny / "warehouse.duckdb").read_bytes()
    with pytest.raises(CheckFailed, match=r"marts.dim_dates breaks its grain.*\n.*row_count = 2"):
        statuses_of_run(tiny)
    assert (tiny / "warehouse.duckdb").read_bytes() == published


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_run_says_when_it_has_made_the_auction_stale(tiny):
    def stale(summary):
        return [each.examples[0].message for each in summary.findings if each.code == "stale_auction"]

    def test_delivering(mw):
        text = f"resource_id,test_date,notice_date,delivered_mw\nGEN,2024-05-14,2024-05-21,{mw}\n"
        return write_files(tiny / "extracts", {"capacity_tests.csv": text})

    warehouse = Warehouse(tiny / "warehouse.duckdb")
    requests = "obligation_period,resource_id,icap_mw,eford\n2025-summer,GEN,10,0.1\n"
    warehouse.auction(write_files(tiny / "extracts", {"qualification_requests.csv": requests}))
    assert stale(warehouse.settle(tiny / "extracts", "2024-06")) == []
    [message] = stale(warehouse.settle(test_delivering(8)))
    assert "2025-summer qualified GEN before its capacity test of 2024-summer" in message
    warehouse.auction(tiny / "extracts")
    assert warehouse.query("from marts.findings where code = 'stale_auction'") == []
    assert stale(warehouse.settle(test_delivering(8), "2024-06")) == []
    assert len(stale(warehouse.settle(test_delivering(7)))) == 1
