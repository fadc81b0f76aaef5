"""What every model must declare, and that the built tables keep to it."""

import hashlib
import re

import pytest

from capsettle.project import PROJECT_DIR, declared_models, grain_of, meta_of, seed_rows
from capsettle.warehouse import REBUILT_SCHEMAS
from tests.support.commands import invoke, rows
from tests.support.warehouses import TINY_MARKET, write_files

MODELS = {path.stem: path for path in (PROJECT_DIR / "models").rglob("*.sql")}


@pytest.fixture(scope="module")
def warehouse(demo_folder):
    return demo_folder / "warehouse.duckdb"


@pytest.fixture(scope="module")
def columns(warehouse):
    query = "select table_schema, table_name, column_name, data_type from information_schema.columns"
    return [row for row in rows(warehouse, query) if row[0] in REBUILT_SCHEMAS]


def test_every_model_has_a_description():
    assert {name for name, entry in declared_models().items() if entry.get("description")} == set(MODELS)


def test_every_variable_and_charge_has_a_grain_and_cites_its_rule():
    cited = {name for name, path in MODELS.items() if {"variables", "charges"} & set(path.parts)}
    metas = {name: meta_of(declared_models()[name]) for name in cited}
    assert [name for name in cited if not grain_of(declared_models()[name])] == []
    assert [
        name for name, meta in metas.items() if not (meta.get("section") or meta.get("assumptions"))
    ] == []


@pytest.mark.parametrize(("source", "folder"), [("raw", "staging"), ("raw_auction", "auction/staging")])
def test_only_staging_reads_the_extracts(source, folder):
    reads = re.compile(rf"""source\(\s*['"]{source}['"]|\b{source}\.\w""")
    files = [*MODELS.values(), *(PROJECT_DIR / "macros").glob("*.sql")]
    readers = [path for path in files if reads.search(path.read_text(encoding="utf-8"))]
    assert readers
    assert [path.name for path in readers if not path.is_relative_to(PROJECT_DIR / "models" / folder)] == []


def test_no_table_has_a_float_column(columns):
    assert {"variables", "charges", "marts"} <= {column[0] for column in columns}
    assert [column for column in columns if column[3] in ("FLOAT", "DOUBLE")] == []


def test_no_model_divides_or_averages_decimals_outside_the_macro():
    """Either gives a float, which a later cast would hide from the test above."""
    macros = {path.name: path for path in (PROJECT_DIR / "macros").glob("*.sql")}
    del macros["engine.sql"]  # On Spark, its `quotient` divides decimals that leave no remainder.
    for name, path in (MODELS | macros).items():
        code = " ".join(line.partition("--")[0] for line in path.read_text(encoding="utf-8").splitlines())
        code = re.sub(r"\{#.*?#\}", "", code)
        assert not any(sign in code for sign in (" / ", "avg(", " round(", "power(")), name


def test_the_public_tables_have_exactly_their_declared_columns(columns):
    for schema, table in {column[:2] for column in columns if column[0] in ("variables", "charges", "marts")}:
        declared = declared_models()[table]["columns"]
        assert [column[2] for column in columns if column[:2] == (schema, table)] == [
            c["name"] for c in declared
        ]
        assert all(column.get("description") for column in declared), table


def tables_that_repeat_their_grain(warehouse):
    tables = rows(warehouse, "select table_schema, table_name from information_schema.tables")
    grains = {
        f"{schema}.{table}": grain
        for schema, table in tables
        if schema in REBUILT_SCHEMAS and (grain := grain_of(declared_models().get(table, {})))
    }
    repeats = " union all ".join(
        f"(select '{table}' from {table} group by {', '.join(grain)} having count(*) > 1 limit 1)"
        for table, grain in grains.items()
    )
    assert len(grains) > 60
    return rows(warehouse, repeats)


def test_each_table_has_one_row_for_its_grain(warehouse):
    assert tables_that_repeat_their_grain(warehouse) == []


def test_every_table_and_view_has_a_grain_but_the_lists_of_findings(demo_copy):
    """One place may have several findings of one code, so not even all their columns are a sure key."""
    warehouse = demo_copy / "warehouse.duckdb"
    invoke(warehouse, "auction", demo_copy / "sample-extracts")
    query = "select table_name from information_schema.tables where table_schema in ?"
    stored = {name for (name,) in rows(warehouse, query, list(REBUILT_SCHEMAS))} & MODELS.keys()
    assert {name for name in stored if not grain_of(declared_models()[name])} == {
        *(
            "refusals",
            "failed_checks",
            "missing_data",
            "event_findings",
            "statement_findings",
            "invoice_findings",
            "dispute_findings",
            "acceptable_findings",
            "settlement_findings",
            "findings",
        ),
        *("auction_refusals", "auction_failed_checks", "auction_findings"),
    }


def test_grains_hold_when_an_offer_or_an_override_is_given_in_two_spellings(tmp_path):
    twice = {
        "energy_offers.csv": "delivery_point,trading_date,hour_ending,stage,hours_ahead,quantity_mw,price\n"
        "GEN,2024-05-31,13,pre_dispatch,,10,50\nGEN,2024-05-31,13,pre_dispatch,1,10,50\n",
        "rule_overrides.csv": "parameter,value\ncnpf_05,2\nCNPF 05,2\n",
    }
    warehouse = tmp_path / "warehouse.duckdb"
    invoke(warehouse, "run", write_files(tmp_path / "extracts", TINY_MARKET | twice))
    assert rows(warehouse, "select count(*) from reference.parameter_overrides") == [(2,)]
    assert tables_that_repeat_their_grain(warehouse) == []


def test_each_catalogued_charge_has_a_table(columns):
    codes = {row["charge"].lower() for row in seed_rows("charge_catalogue")}
    assert codes == {column[1] for column in columns if column[0] == "charges" and column[2] == "line_id"}


def test_the_recipe_of_line_id_has_not_changed(warehouse):
    parts = ["2024-08", "2024-summer", "MOONBEAM_POWER", "CEDAR_GAS", "CAAC", "2024-08-12", "", "", ""]
    query = "select line_id from charges.caac where resource_id = 'CEDAR_GAS' and trading_date = '2024-08-12'"
    assert rows(warehouse, query) == [(hashlib.md5("\x1f".join(parts).encode()).hexdigest(),)]
