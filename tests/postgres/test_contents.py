"""What arrives in PostgreSQL."""

import lzma
import shutil
from collections import Counter
from datetime import date
from decimal import Decimal

import pytest

from capsettle import CheckFailed, Warehouse
from capsettle.results import scope_of
from capsettle.sql import identifier
from capsettle.warehouse import connect
from tests.postgres.watching import NET, OLD, on_insert, stopped
from tests.support.commands import ROOT, invoke, pretend_settled, rows, tamper

MARTS = "select table_name from information_schema.tables where table_schema = 'marts'"
RUN = "select run_id, settled_at, settled_through, participant_id from capsettle.capsettle_publication"
COMMONEST = (
    "select most_common_vals::text, histogram_bounds::text from pg_stats where schemaname = 'capsettle'"
)


def assert_holds_the_marts(database, warehouse, participant=None):
    with warehouse.connect() as ours, database.connect() as theirs:
        scope = scope_of(ours, None, participant)
        for (name,) in ours.execute(MARTS).fetchall():
            wanted = ours.execute(scope.rows_of(ours, f"marts.{name}")).fetchall()
            assert Counter(theirs.execute(f"table capsettle.{name}")) == Counter(wanted), name


@pytest.fixture(scope="module")
def market(demo_folder, tmp_path_factory):
    """The demo, with a statement and its auction."""
    folder = shutil.copytree(demo_folder, tmp_path_factory.mktemp("market") / "demo")
    warehouse = Warehouse(folder / "warehouse.duckdb")
    warehouse.issue("2024-05")
    warehouse.auction(folder / "sample-extracts")
    return warehouse


def test_every_mart_arrives_cell_for_cell_with_its_comments_keys_and_run(market, database):
    said = invoke(market.path, "publish", database.url())

    assert_holds_the_marts(database, market)
    assert all(database.run(f"table capsettle.{name}") for name in ("auction_awards", "statement_lines"))
    [(net,)] = market.query("select sum(amount) from marts.settlement_lines")
    assert f"The lines net to {net:,}." in said
    assert database.run(RUN) == rows(
        market.path, "select run_id, finished_at, '2025-04', null from ledger.runs where command <> 'auction'"
    )
    comments = """
        select table_name, column_name, col_description(('capsettle.' || table_name)::regclass, ordinal_position::int)
        from information_schema.columns where table_schema = 'capsettle' and table_name <> 'capsettle_publication'"""
    declared = "select table_name, column_name, comment from duckdb_columns() where schema_name = 'marts'"
    assert set(database.run(comments)) == set(rows(market.path, declared))
    [(comment,)] = database.run("select obj_description('capsettle.fact_lines'::regclass)")
    assert comment.startswith("The centre of the star.")

    def indexes(table):
        query = f"""select indisprimary, indisunique, split_part(pg_get_indexdef(indexrelid), 'btree ', 2)
            from pg_index where indrelid = 'capsettle.{table}'::regclass"""
        return set(database.run(query))

    assert {(True, True, "(line_id)"), (False, False, "(posting_date)")} <= indexes("fact_lines")
    assert indexes("settlement_lines") == {(True, True, "(line_id)")}
    assert indexes("dim_participants") == {(True, True, "(participant_id)")}
    assert (False, True, "(billing_period, resource_id)") in indexes("true_up_positions")


@pytest.mark.lengthy
def test_a_participants_view_replaces_the_whole_market(market, database):
    market.publish(database.url())
    said = invoke(market.path, "publish", database.url(), "--participant", "MOONBEAM_POWER", "--replace")

    assert "has held other rows" in said
    assert_holds_the_marts(database, market, "MOONBEAM_POWER")
    everything = str([database.run(f"table capsettle.{name}") for (name,) in rows(market.path, MARTS)])
    everything += str(database.run(COMMONEST))
    everyone = [name for (name,) in market.query("select participant_id from marts.dim_participants")]
    assert [name for name in everyone if name in everything] == ["MOONBEAM_POWER"]
    assert database.run(RUN)[0][3] == "MOONBEAM_POWER"


def test_a_table_that_a_participant_may_not_see_is_emptied(scoped, database):
    scoped.publish(database.url())
    assert "TWO" in str(database.run(COMMONEST))
    assert scoped.publish(database.url(), participant="ONE", replace=True).retired == ["undeclared"]
    assert database.run("table capsettle.undeclared") == []
    assert "TWO" not in str(database.run(COMMONEST))
    assert database.run(NET) == [(Decimal("100.10"),)]


def test_decimals_keep_every_digit_and_their_places(small, database):
    pretend_settled(
        small.path,
        """create table marts.exact as select
            '999999999999999999.99'::decimal(20, 2) as most, '-0.0000000000001'::decimal(20, 13) as least,
            1.5::decimal(20, 2) as plain, 170141183460469231731687303715884105727::hugeint as huge,
            date '2024-02-29' as day, false as flag, [1, 2] as list""",
    )
    database.run(f"alter database {database.name} set datestyle = 'German, DMY'")
    small.publish(database.url())

    [(*numbers, day, flag, listed)] = database.run("table capsettle.exact")
    assert [f"{each:f}" for each in numbers] == [
        "999999999999999999.99",
        "-0.0000000000001",
        "1.50",
        str(2**127 - 1),
    ]
    assert (day, flag, listed) == (date(2024, 2, 29), False, "[1, 2]")


@pytest.mark.parametrize("schema", ['My "BI"; drop %s\\ schéma', "public", "é" * 31 + "x"])
def test_awkward_text_stays_text(small, database, schema):
    texts = [
        'O\'Neil "x"',
        "\\",
        "\\N",
        "\\.",
        "a\tb",
        "a\nb\r\n\\.\n",
        "",
        None,
        " é 𝄞 ",
        "%s {0} $1",
        "\\x41\b",
    ]
    comment = "It's \\ 100%s\n$$"
    pretend_settled(
        small.path,
        f"""create table marts."Odd ""%s"" one" (place integer, "a ""b"" %(c)s" varchar);
        comment on table marts."Odd ""%s"" one" is '{comment.replace("'", "''")}'""",
    )
    with connect(small.path) as connection:
        connection.executemany(
            'insert into marts."Odd ""%s"" one" values (?, ?)', [*enumerate([*texts, "a\0b"])]
        )

    for _ in range(2):
        small.publish(database.url(), schema=schema)

    table = f'{identifier(schema)}."Odd ""%s"" one"'
    assert database.run(f"table {table} order by 1") == [*enumerate([*texts, "a\ufffdb"])]
    assert database.run(f"select obj_description($x${table}$x$::regclass)") == [(comment,)]


def test_a_view_arrives_as_it_now_reads_or_is_named_if_it_cannot_be_read(small, database, tmp_path):
    pretend_settled(
        small.path,
        "create table main.notes as select 1 as a; create view marts.mine as from main.notes;"
        "alter table main.notes add b integer default 2",
    )
    small.publish(database.url())
    assert database.run("table capsettle.mine") == [(1, 2)]

    pretend_settled(small.path, "drop table main.notes")
    assert stopped(small.publish, database.url()).counts == {"unreadable_table": 1}
    assert stopped(small.export, tmp_path / "out").counts == {"unreadable_table": 1}


def test_a_name_that_the_server_would_cut_short_is_refused(small, database):
    pretend_settled(small.path, f"alter table marts.findings add {'x' * 64} integer")
    assert stopped(small.publish, database.url()).counts == {"invalid_name": 1}


@pytest.mark.parametrize(
    ("meddling", "told"),
    [
        (
            "new.amount := new.amount + 0.01",
            'sum("amount") is 200.12 in PostgreSQL, and 200.10 in the warehouse',
        ),
        ("if new.line_id = 'b' then return null; end if", "count(*) is 1 in PostgreSQL, and 2"),
        ("new.participant_id := null", 'count("participant_id") is 0 in PostgreSQL, and 2'),
    ],
)
def test_totals_that_differ_undo_the_publish(published, database, meddling, told):
    on_insert(database, meddling)
    failure = stopped(published.publish, database.url())
    assert isinstance(failure, CheckFailed)
    assert told in str(failure)
    assert database.run(NET) == OLD


def test_edited_results_are_published_as_no_runs(demo, database, tmp_path):
    edited = shutil.copy(demo.path, tmp_path / "edited.duckdb")
    tamper(edited, "update marts.settlement_lines set amount = amount + 1")
    assert "has edited the results" in invoke(edited, "publish", database.url())
    assert database.run(RUN) == [(None, None, None, None)]


def test_the_released_versions_warehouse_is_published_and_then_todays_over_it(demo, database, tmp_path):
    released = Warehouse(tmp_path / "released.duckdb")
    released.path.write_bytes(lzma.decompress((ROOT / "tests/statements/format-2/warehouse.xz").read_bytes()))
    before = released.path.read_bytes()

    released.publish(database.url(), schema="owner", participant="OWNER")
    done = released.publish(database.url())

    assert released.path.read_bytes() == before
    assert_holds_the_marts(database, released)
    assert [(done.run_id,)] == rows(released.path, "select arg_max(run_id, finished_at) from ledger.runs")
    # 12 MW for 22 business days at $100.
    database.run("create view payments as select * from capsettle.fact_lines where charge = 'CAAP'")
    assert database.run("select amount from payments") == [(26400,)]

    demo.publish(database.url(), replace=True)
    payments = "select sum(amount) from marts.fact_lines where charge = 'CAAP'"
    assert database.run("select sum(amount) from payments") == rows(demo.path, payments)
    assert database.run("select count(*) from capsettle.fact_lines where rule_set is null") == [(0,)]


def test_a_warehouse_with_nothing_settled_makes_no_schema(database, tmp_path):
    assert "no_warehouse" in invoke(tmp_path / "none.duckdb", "publish", database.url(), status=2)
    assert database.run("select to_regnamespace('capsettle')") == [(None,)]
