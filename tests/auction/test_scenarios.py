"""The auction's rules, scenario by scenario. They are in the folder `scenarios`."""

from pathlib import Path
from random import Random

import pytest

from capsettle.auction import clear_auction
from capsettle.project import PROJECT_DIR, declared, grain_of
from capsettle.warehouse import connect
from tests.support.commands import rows
from tests.support.extracts import write_extracts
from tests.support.results import differences
from tests.support.scenarios import merged, read_scenarios, with_expectations

SCENARIOS = read_scenarios(Path(__file__).parent / "scenarios")
MARTS = sorted(path.stem for path in (PROJECT_DIR / "models/auction/marts").glob("*.sql"))


def cleared(folder, market):
    clear_auction(write_extracts(folder / "extracts", market), folder / "warehouse.duckdb")
    return folder / "warehouse.duckdb"


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    return cleared(tmp_path_factory.mktemp("auction"), merged(SCENARIOS))


@pytest.mark.parametrize("scenario", with_expectations(SCENARIOS), ids=str)
def test_scenario(warehouse, scenario):
    with connect(warehouse, read_only=True) as connection:
        if found := differences(connection, scenario):
            pytest.fail(found, pytrace=False)


@pytest.mark.slow
@pytest.mark.lengthy
def test_the_order_of_the_rows_changes_nothing(warehouse, tmp_path):
    random = Random(1)
    shuffled = cleared(
        tmp_path, {name: random.sample(own, len(own)) for name, own in merged(SCENARIOS).items()}
    )
    for mart in MARTS:
        query = f"select columns(lambda name: name <> 'source_line') from marts.{mart}"
        assert rows(shuffled, query) == rows(warehouse, query) != [], mart


def test_each_table_has_one_row_for_its_grain_and_no_float(warehouse):
    schemas = dict(
        rows(
            warehouse, "select table_name, schema_name from duckdb_tables() where schema_name not like 'raw%'"
        )
    )
    grains = {model["name"]: grain_of(model) for _, model in declared("models", "models/auction")}
    assert all(grains[mart] for mart in MARTS)
    for name, grain in grains.items():
        if grain and name in schemas:
            query = f"select {', '.join(grain)} from {schemas[name]}.{name} group by all having count(*) > 1"
            assert rows(warehouse, query) == [], name
    floats = "from duckdb_columns() where not internal and data_type in ('FLOAT', 'DOUBLE')"
    assert rows(warehouse, floats) == []
