"""The sample, which has a line of every charge, settled once on a local Spark. CI runs this file."""

import shutil
from types import SimpleNamespace

import pytest

from capsettle.pipeline import settle
from capsettle.sample import write_sample
from tests.spark.parity import differing_tables
from tests.support.commands import capsettle, invoke, rows
from tests.support.warehouses import contents

pytestmark = pytest.mark.spark

CORRECTIONS = """meter_id,trading_date,hour_ending,kwh,quality,reason
DIMMER_SOUTHWEST_PLANT,2024-07-31,16,100,estimated,read by eye
DIMMER_SOUTHWEST_PLANT,2024-07-30,16,0,missing,
"""


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("l'été 2024")
    write_sample(folder / "extracts")
    (folder / "extracts" / "meter_corrections.csv").write_text(CORRECTIONS)
    settle(folder / "extracts", folder / "on_duckdb.duckdb")
    result = capsettle("run", "extracts", "--engine", "spark", cwd=folder)
    assert result.returncode == 0, result.stderr
    return SimpleNamespace(
        folder=folder, result=result, spark=folder / "warehouse.duckdb", duckdb=folder / "on_duckdb.duckdb"
    )


def test_every_table_is_as_duckdb_builds_it(runs):
    assert differing_tables(runs.spark, runs.duckdb) == []
    assert rows(runs.spark, "select count(*) from variables.meter_energy where is_correction") == [(2,)]


def test_it_says_only_its_stages_and_leaves_nothing_behind(runs):
    assert [line for line in runs.result.stderr.splitlines() if not line.endswith(" ...")] == []
    assert [path.name for path in runs.folder.iterdir() if path.is_dir() and "ledger" not in path.name] == [
        "extracts"
    ]
    assert list(runs.folder.parent.glob("*%20*")) == []


def test_a_line_of_each_charge_is_explained_alike(runs):
    lines = rows(
        runs.duckdb,
        "select distinct on (charge) resource_id, charge, billing_period from marts.settlement_lines order by line_id",
    )
    assert len(lines) > 20
    for resource, charge, period in lines:
        asked = ("explain", "--resource", resource, "--charge", charge, "--period", period)
        assert invoke(runs.spark, *asked) == invoke(runs.duckdb, *asked)


def test_a_second_run_finds_nothing_changed_and_starts_no_spark(runs):
    result = capsettle("run", "extracts", "--engine", "spark", cwd=runs.folder)
    assert result.returncode == 0, result.stderr
    assert "Nothing has changed" in result.stdout
    assert "Starting Spark" not in result.stderr


def test_a_later_run_on_duckdb_loads_the_large_extracts_again(runs, tmp_path):
    warehouse = shutil.copy(runs.spark, tmp_path / "warehouse.duckdb")
    assert not settle(runs.folder / "extracts", warehouse).is_unchanged
    assert contents(warehouse) == contents(runs.duckdb)
