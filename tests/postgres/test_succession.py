"""What may take the place of what a schema holds."""

import re
import shutil
from decimal import Decimal

import psycopg
import pytest

from capsettle import Warehouse
from tests.auction.test_reports import FILES as AUCTION
from tests.postgres.watching import NET, NEW, OLD, stopped
from tests.support.commands import ROOT, invoke, pretend_settled, rows, tamper
from tests.support.warehouses import write_files

NETS = {None: OLD, "ONE": [(Decimal("100.10"),)], "TWO": [(Decimal("-0.05"),)]}


def run_again(warehouse, through="2025-04"):
    """A day later, and with doubled amounts."""
    pretend_settled(
        warehouse.path,
        f"""
        insert into ledger.runs by name
        select * replace (
            'later' as run_id, finished_at + interval 1 day as finished_at, '{through}' as settled_through
        )
        from ledger.runs order by finished_at desc limit 1;
        update staging.last_run set run_id = 'later';
        update marts.settlement_lines set amount = 2 * amount
        """,
    )


@pytest.fixture
def backup(small, tmp_path):
    return Warehouse(shutil.copy(small.path, tmp_path / "backup.duckdb"))


@pytest.mark.parametrize(("old", "new"), [("ONE", None), ("ONE", "TWO"), (None, "ONE")])
def test_every_change_of_audience_needs_the_flag_though_nobody_has_a_grant(scoped, database, old, new):
    for _ in range(2):
        scoped.publish(database.url(), participant=old)
    command = ["publish", database.url(), *(["--participant", new] if new else [])]

    said = invoke(scoped.path, *command, status=2)

    assert all(word in said for word in ("other_audience", "ONE", "--replace", "--schema"))
    assert database.run(NET) == NETS[old]
    assert "overruled a check of the schema capsettle: It holds" in invoke(scoped.path, *command, "--replace")
    assert database.run(NET) == NETS[new]
    scoped.publish(database.url(), participant=old, replace=True)
    assert database.run(NET) == NETS[old]


@pytest.mark.parametrize("edited", [False, True])
def test_an_older_copy_or_another_warehouse_needs_the_flag(small, backup, database, edited):
    small.publish(database.url())
    run_again(small)
    if edited:
        tamper(small.path, "delete from staging.last_run")
    for _ in range(2):
        assert small.publish(database.url()).run_id == (None if edited else "later")

    assert stopped(backup.publish, database.url()).counts == {"other_warehouse": 1}
    assert database.run(NET) == NEW
    backup.publish(database.url(), replace=True)
    assert database.run(NET) == OLD


@pytest.mark.parametrize("mart", ["statement_lines", "reconciliation"])
@pytest.mark.lengthy
def test_a_copy_from_before_a_statement_is_refused_until_it_is_restored(demo_copy, database, tmp_path, mart):
    warehouse, theirs = Warehouse(demo_copy / "warehouse.duckdb"), tmp_path / "theirs.csv"
    before = shutil.copy(warehouse.path, tmp_path / "before.duckdb")
    if mart == "statement_lines":
        invoke(warehouse.path, "issue", "2024-08")
    else:
        theirs.write_text("billing_period,participant_id,charge,amount\n2024-08,MOONBEAM_POWER,CAAP,1\n")
        invoke(warehouse.path, "reconcile", theirs, status=1)
    count = warehouse.publish(database.url()).rows[mart]
    shutil.copy(before, warehouse.path)

    assert "`capsettle restore`" in invoke(warehouse.path, "publish", database.url(), status=2)
    invoke(warehouse.path, "restore")
    assert warehouse.publish(database.url()).rows[mart] == count > 0


def test_older_results_beside_a_restored_ledger_need_the_flag(small, database):
    first = small.publish(database.url()).run_id
    run_again(small)
    small.publish(database.url())
    pretend_settled(small.path, f"update staging.last_run set run_id = '{first}'")
    assert stopped(small.publish, database.url()).counts == {"older_results": 1}


def test_an_older_auction_beside_a_restored_ledger_is_refused_until_it_is_cleared_again(database, tmp_path):
    path, extracts = tmp_path / "warehouse.duckdb", write_files(tmp_path / "extracts", AUCTION)
    invoke(path, "auction", extracts)
    before = shutil.copy(path, tmp_path / "before.duckdb")
    write_files(extracts, {"assumed_prices.csv": "obligation_period,price\n2024-winter,175\n"})
    invoke(path, "auction", extracts)
    invoke(path, "publish", database.url())
    shutil.copy(before, path)
    invoke(path, "restore")

    assert "Use `capsettle auction`" in invoke(path, "publish", database.url(), status=2)
    invoke(path, "auction", extracts)
    invoke(path, "publish", database.url())
    assert database.run("select price from capsettle.auction_results order by 1")[0] == (175,)


@pytest.mark.parametrize("loss", ["delete from", "drop table"])
def test_a_schema_that_has_lost_its_record_needs_the_flag(published, database, loss):
    database.run(f"{loss} capsettle.capsettle_publication")
    assert stopped(published.publish, database.url()).counts == {"unknown_contents": 1}
    published.publish(database.url(), replace=True)
    assert database.run(NET) == NEW


def test_it_names_the_warehouse_and_its_time_and_says_when_months_go(small, database):
    small.publish(database.url())
    assert "goes back" not in invoke(small.path, "publish", database.url())
    run_again(small, through="2024-09")

    said = invoke(small.path, "publish", database.url())

    [(when,)] = rows(small.path, "select strftime(max(finished_at), '%Y-%m-%d %H:%M') from ledger.runs")
    assert "was settled through 2025-04, and now goes back to 2024-09" in said
    assert f"of {small.path}, settled through 2024-09 at {when} UTC," in said.splitlines()[-1]


def test_by_the_manual_a_participant_reads_nothing_of_a_first_publish_that_slipped(scoped, database):
    section = (ROOT / "docs/bi.md").read_text(encoding="utf-8").partition("### One participant's view")[2]
    section = section.replace("moonbeam_reader", "analyst").replace("publisher", "owner")
    before, after = re.findall(r"```psql\n(.*?)```", section, re.DOTALL)
    net = "select sum(amount) from moonbeam.settlement_lines"

    database.run(before.replace("create role analyst login;", ""), "admin")
    scoped.publish(database.url(), schema="moonbeam")
    with pytest.raises(psycopg.errors.InsufficientPrivilege):
        database.run(net, "analyst")

    scoped.publish(database.url(), schema="moonbeam", participant="ONE", replace=True)
    database.run(after, "admin")
    assert database.run(net, "analyst") == NETS["ONE"]
