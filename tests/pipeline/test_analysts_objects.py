"""Nothing that an analyst makes in the warehouse changes what a command says, or stops it."""

import re
import shutil

import pytest

from capsettle import Warehouse
from tests.support.commands import ROOT, invoke, rows, tamper
from tests.support.warehouses import TINY_PAYMENT

HIDING = """
create macro sum(a) as 0; create macro count(a) as 0; create macro count_star() as 0; create macro max(a) as null;
create macro sha256(a) as 'x'; create macro "||"(a, b) as a; create macro "-"(a, b) as a; create macro "+"(a, b) as a;
create macro marts.strftime(a, b) as ''; create macro ledger.left(a, b) as a; create type json as integer;
create macro greatest(a, b := 3) as b, (a, b, c) as c; comment on macro greatest is 'Mine.';
create table main.resting (a integer default greatest(1), b integer as (a)); insert into resting default values;
create macro range(n) as table select 7 as n; create macro read_parquet(a) as table select 1;
create macro duckdb_tables() as table select 1; create macro duckdb_functions() as table select 1;
"""
OTHERS = """
create schema warehouse.temp; create schema warehouse.warehouse; create schema warehouse.development;
create schema warehouse.system; create schema warehouse.memory; create schema warehouse.live;
create schema warehouse.kept; create schema warehouse.scenario; create schema warehouse.aside;
create table warehouse.temp.warnings as select 1 as a; create table main.warnings as select 1 as a;
create table main.received as select 1 as a; create table main.settlement_lines as select 1 as a;
create table main."odd.name 'x'" as select 1 as a; create table marts."odd.name" as select 1 as a;
create table raw.mine as select 1 as a; create view raw.my_view as select 1 as a; create table ledger.mine (a integer);
create unique index one_version on ledger.statements (billing_period); create index by_run on ledger.runs (run_id);
create unique index one_price on raw.obligations (price); create index by_line on marts.settlement_lines (line_id);
create table main.gone (a integer); create view main.broken as from gone, marts.settlement_lines;
create view marts.broken as from gone; drop table gone;
create table marts.parent (a integer primary key); create table marts.child (a integer references marts.parent (a));
create sequence marts.numbers; create table main.numbered (a integer default nextval('marts.numbers'));
"""


def life(folder):
    """What each command prints through a restatement, without the times, paths and hashes in it."""
    warehouse, extracts, out = folder / "warehouse.duckdb", folder / "extracts", folder / "out"
    obligations = extracts / "obligations.csv"
    obligations.write_text(obligations.read_text().replace(",90", ",91"))
    (folder / "theirs.csv").write_text(f"charge,billing_period,amount\nCAAP,2024-05,{22 * 10 * 91}\n")
    commands = [
        ["query", "select sum(amount) from marts.monthly_summary"],
        ["run", extracts],
        ["run", extracts],
        ["issue", "2024-05"],
        ["statements"],
        ["explain", "--resource", "GEN", "--charge", "CAAP", "--period", "2024-05"],
        ["explain", "--resource", "GEN", "--charge", "CAAP", "--period", "2024-05", "--version", 1],
        ["reconcile", folder / "theirs.csv"],
        ["export", out],
        ["report", out / "report.html"],
        ["forecast", extracts],
        ["verify"],
        ["restore"],
    ]
    printed = "".join(invoke(warehouse, *command) for command in commands).replace(str(folder), "")
    printed += (out / "monthly_summary.csv").read_text()
    return re.sub(r"\d\d:\d\d(:\d\d)?|[\d.]+ s\b|\S*\d{8}T\S+|[0-9a-f]{32,}", "", printed)


@pytest.fixture
def issued(tiny):
    invoke(tiny / "warehouse.duckdb", "issue", "2024-05")
    return tiny


@pytest.mark.slow
@pytest.mark.lengthy
def test_every_command_says_what_it_says_without_them(issued, tmp_path):
    expected = life(shutil.copytree(issued, tmp_path / "bare"))
    assert f"{22 * 10 * 91:,}.00" in expected
    tamper(issued / "warehouse.duckdb", OTHERS + HIDING)
    said, notices = re.subn("DuckDB has its own function.*\n", "", life(issued))
    assert notices
    assert said == expected


@pytest.mark.slow
@pytest.mark.lengthy
def test_what_hides_a_function_changes_no_amount_and_is_kept(tiny):
    warehouse = tiny / "warehouse.duckdb"
    tamper(warehouse, HIDING)
    assert f"{TINY_PAYMENT:,.2f}" in invoke(warehouse, "issue", "2024-05")
    assert rows(warehouse, "select greatest(9), greatest(1, 2, 4), n, b from range(1), resting") == [
        (3, 4, 7, 3)
    ]
    comments = "select distinct comment from system.main.duckdb_functions() where comment is not null"
    assert rows(warehouse, comments) == [("Mine.",)]
    with Warehouse(warehouse).connect() as connection:
        assert connection.execute("select sum(amount) from marts.monthly_summary").fetchall() == [
            (TINY_PAYMENT,)
        ]


def test_no_sql_names_a_temporary_table_in_a_way_that_a_schema_called_temp_would_confuse():
    sources = [path for package in ("capsettle", "orchestration") for path in (ROOT / package).rglob("*.py")]
    texts = "".join(path.read_text(encoding="utf-8") for path in sources)
    assert set(re.findall(r"\btemp\.([\w{]+)", texts)) == {"main"}
