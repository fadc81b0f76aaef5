"""What must hold for any market, tried on every scenario together with seeded random resources."""

from pathlib import Path
from random import Random

import duckdb
import pandas as pd
import pytest

from capsettle.pipeline import settle
from tests.capacity.random_market import random_market
from tests.support.extracts import write_extract
from tests.support.results import settled
from tests.support.scenarios import merged, read_scenarios

pytestmark = pytest.mark.slow

SEED = 20240715


@pytest.fixture(scope="module")
def market():
    rows = merged(read_scenarios(Path(__file__).parent / "scenarios"))
    for extract, more_rows in random_market(Random(SEED)).items():
        rows[extract] += more_rows
    return rows


@pytest.fixture(scope="module")
def tidy(market, tmp_path_factory):
    with settled(tmp_path_factory.mktemp("tidy"), market) as connection:
        yield connection


@pytest.fixture(scope="module")
def scattered(market, tmp_path_factory):
    """The same rows, shuffled and dealt into files in each of the places where an extract may lie."""
    folder, random = tmp_path_factory.mktemp("scattered"), Random(SEED)
    for extract, rows in market.items():
        shuffled = random.sample(rows, len(rows))
        names = [f"{extract}_part.csv", f"{extract}/anything.csv", f"deeper/{extract}.csv"][: len(rows)]
        for number, name in enumerate(names):
            write_extract(folder / "extracts" / name, extract, shuffled[number :: len(names)])
    settle(folder / "extracts", folder / "warehouse.duckdb")
    with duckdb.connect(folder / "warehouse.duckdb", read_only=True) as connection:
        yield connection


@pytest.mark.parametrize(
    "query",
    [
        "from marts.settlement_lines",
        "select severity, code, billing_period, resource_id from marts.findings",
        *(
            f"select resource_id, trading_date, hour_ending, mw from variables.{name}"
            for name in ("cco", "drebq", "caeo", "rac")
        ),
    ],
)
@pytest.mark.lengthy
def test_row_order_and_the_split_into_files_change_nothing(tidy, scattered, query):
    rows = tidy.sql(query).order("all").fetchall()
    assert rows
    assert scattered.sql(query).order("all").fetchall() == rows


def test_that_market_has_every_charge(tidy):
    assert len(tidy.sql("select distinct charge from marts.settlement_lines").fetchall()) == 14


def test_offering_more_never_raises_an_availability_charge(tidy):
    lines = pd.DataFrame(
        tidy.sql("""
            select split_part(resource_id, '.', 2), split_part(resource_id, '.', 3), trading_date, -amount
            from marts.settlement_lines
            where charge = 'CAAC' and resource_id like 'twin.%'
        """).fetchall(),
        columns=["pair", "twin", "trading_date", "charged"],
    )
    charged = lines.pivot(index=["pair", "trading_date"], columns="twin", values="charged").fillna(0)
    assert charged[charged["more"] > charged["less"]].empty
    # The extra offers did matter, to every pair.
    assert (charged["more"] < charged["less"]).groupby("pair").any().all()


def test_a_transfer_within_the_data_keeps_total_held_mw(market, tidy):
    cleared = [
        row["cleared_ucap_mw"] for row in market["obligations"] if row["resource_id"].startswith("trader.")
    ]
    held = tidy.sql("from variables.held_capacity where resource_id like 'trader.%'")
    assert set(held.aggregate("sum(mw)", "trading_date").fetchall()) == {(sum(cleared),)}
    # The transfers did move something.
    assert len(held.project("resource_id, mw").distinct()) > 5 * len(cleared)


def test_consolidating_units_never_lowers_an_hours_quantity_below_the_sum_of_their_own(tidy):
    hours = tidy.sql("""
        select
            split_part(resource_id, '.', 2), trading_date, hour_ending,
            sum(mw) filter (resource_id like '%.together') as together,
            sum(mw) filter (resource_id like '%.apart_') as apart
        from variables.hourly_quantity
        where resource_id like 'units.%'
        group by all
    """)
    assert hours.filter("coalesce(together, 0) < apart").fetchall() == []
    # Units that dip in different runs cover for each other, and many runs lacked a unit.
    assert len(hours.filter("together > apart and apart > 0")) > 50
    assert len(tidy.sql("from variables.carried_offers where resource_id like 'units.%'")) > 200
