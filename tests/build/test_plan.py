"""The plan stands in for dbt only while nothing could differ."""

import copy
from dataclasses import replace

import duckdb
import pytest

from capsettle.build import Database, Graph, PlanBuilder, Progress, cache, dbt_manifest, measured
from capsettle.build.doubts import doubts_of_manifest, doubts_of_query
from capsettle.build.queries import Query
from capsettle.pipeline import current_plan

CCO = "model.capsettle.cco"


@pytest.fixture(scope="module")
def manifest():
    return dbt_manifest()


def test_the_shipped_project_leaves_no_doubt(manifest):
    assert current_plan().doubts == doubts_of_manifest(manifest) == []


@pytest.mark.parametrize(
    ("change", "named"),
    [
        (lambda node: node["config"].update(materialized="incremental"), "incremental"),
        (lambda node: node["config"].update({"post-hook": [{"sql": "select 1"}]}), "post-hook"),
        (lambda node: node["config"].update(a_later_setting=True), "a_later_setting"),
        (lambda node: node["columns"]["mw"].update(constraints=[{"type": "not_null"}]), "constraints"),
        (lambda node: node.update(raw_code="select {{ var('x', 1) }}"), "uses var"),
        (lambda node: node.update(raw_code="{% set x = run_query('select 1') %}"), "uses run_query"),
        (lambda node: node.update(raw_code="select '{{ run_started_at }}'"), "uses run_started_at"),
        (lambda node: node.update(language="python"), "python"),
        (lambda node: node.update(resource_type="operation"), "operation"),
        (lambda node: node.update(package_name="other"), "not a part"),
        (lambda node: node.update(original_file_path="elsewhere/cco.sql"), "not a part"),
    ],
)
def test_what_only_dbt_would_do_is_a_doubt(manifest, change, named):
    node = copy.deepcopy(manifest["nodes"][CCO])
    change(node)
    [doubt] = doubts_of_manifest({**manifest, "nodes": {CCO: node}})
    assert named in doubt


@pytest.mark.parametrize(
    ("change", "named"),
    [({"macro_sql": "{{ env_var('X') }}"}, "uses env_var"), ({"name": "create_table_as"}, "replaces")],
)
def test_so_is_a_macro_that_reaches_out_or_replaces_dbts_own(manifest, change, named):
    key = "macro.capsettle.divide_round"
    macros = {**manifest["macros"], key: {**manifest["macros"][key], **change}}
    [doubt] = doubts_of_manifest({**manifest, "nodes": {}, "macros": macros})
    assert named in doubt


@pytest.mark.parametrize(
    ("sql", "named"),
    [
        ("with step as (from variables.daily_cco) select mw + 1, error('x') from step, range(2)", None),
        ("from variables.daily_cco, main.mine", "reads main.mine"),
        ("from mine", "reads mine"),
        ("select now()", "calls now"),
        ("select current_date", "calls current_date"),
        ("select random()", "calls random"),
        ("from read_csv('rates.csv')", "calls read_csv"),
    ],
)
def test_so_is_a_query_that_rests_on_more_than_its_parents(sql, named):
    graph = current_plan().graph
    doubts = doubts_of_query(graph[CCO], Query(duckdb.connect(), sql), [graph["model.capsettle.daily_cco"]])
    assert [named in doubt for doubt in doubts] == ([True] if named else [])


@pytest.mark.parametrize(
    ("sql", "reads_all"),
    [
        ("select other.*, rules.a from other join reference.rules as rules using (k)", False),
        ("select * from (select a from reference.rules)", False),
        ("select * from other join reference.rules using (k)", True),
        ("select r.* from reference.rules as r", True),
        ("select max(columns('^a')) from reference.rules", True),
        ("select r from reference.rules as r", True),
        ("select a from other natural join reference.rules", True),
    ],
)
def test_a_query_that_may_read_an_unnamed_column_rests_on_them_all(sql, reads_all):
    assert Query(duckdb.connect(), sql).reads_every_column("reference.rules") is reads_all


def test_a_cached_file_is_used_only_whole_and_for_its_own_fingerprint(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    cache.remember("plan", "one", b"select coalesce(a, 0)")
    assert (cache.recalled("plan", "one"), cache.recalled("plan", "two")) == (b"select coalesce(a, 0)", None)
    file = cache.cache_file("plan")
    file.write_bytes(file.read_bytes().replace(b"coalesce", b"coalesge"))
    assert cache.recalled("plan", "one") is None


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("select 0.00::decimal(20, 2) as a", "select -0.01::decimal(20, 2) as a"),
        ("select []::int[] as a", "select null::int[] as a"),
        ("select 1 as a", "select 1::bigint as a"),
        ("from (values (1, 1), (2, 2)) t(a, b)", "from (values (1, 2), (2, 1)) t(a, b)"),
        ("from (values (1), (1), (2)) t(a)", "from (values (3), (3), (2)) t(a)"),
    ],
)
def test_tables_that_differ_have_different_digests(one, other):
    connection = duckdb.connect()
    connection.execute(f"create table one as {one}; create table other as {other}")
    connection.execute("create table reordered as from one order by all desc")
    assert measured(connection, "main.reordered") == measured(connection, "main.one")
    assert measured(connection, "main.one") != measured(connection, "main.other")


def test_a_failure_skips_only_what_lies_below_it(tmp_path):
    def model(name, sql, *parents):
        fields = {"id": name, "name": name, "alias": name, "sql": sql, "parents": list(parents)}
        return replace(current_plan().graph[CCO], **fields, inputs=[], parent_columns={})

    graph = Graph(
        [
            model("broken", "select error('no') as x"),
            model("below", "from variables.broken", "broken"),
            model("further", "from variables.below", "below"),
            model("beside", "select 1"),
        ]
    )
    with Database(tmp_path / "draft.duckdb") as database:
        outcomes = PlanBuilder(graph, database, Progress()).build(list(graph.values()))
    assert {each.name: each.status for each in outcomes} == {
        "broken": "failed",
        "below": "skipped",
        "further": "skipped",
        "beside": "built",
    }
