"""`run --project`: a user's dbt project, built by dbt in the same draft."""

import shutil
from decimal import Decimal

import duckdb
import pytest

from capsettle import CheckFailed, Refusal, Warehouse
from tests.support.commands import ROOT, invoke, rows
from tests.support.warehouses import TINY_MARKET, TINY_PAYMENT, write_files

SETTINGS = "name: acme\nprofile: capsettle\n"
LINES = "{{ ref('capsettle', 'settlement_lines') }}"


@pytest.fixture
def run(tmp_path):
    def run(files, settings=""):
        for name, text in {"dbt_project.yml": SETTINGS + settings, **files}.items():
            write_files((tmp_path / "o'neil project" / name).parent, {name.rpartition("/")[2]: text})
        extracts = write_files(tmp_path / "extracts", TINY_MARKET)
        return Warehouse(tmp_path / "mine.duckdb").settle(extracts, project=str(tmp_path / "o'neil project"))

    return run


@pytest.mark.slow
@pytest.mark.lengthy
def test_the_example_builds_keeps_its_history_and_stops_a_run_that_fails_its_test(demo_copy):
    warehouse, extracts = demo_copy / "warehouse.duckdb", demo_copy / "sample-extracts"
    project = shutil.copytree(ROOT / "examples" / "finance", demo_copy / "finance")
    before = sorted(project.rglob("*"))
    output = invoke(warehouse, "run", extracts, "--project", project)
    assert "The project finance built 3 models and passed 2 tests." in output
    assert "no_large_charges found 1 row:\n    billing_period = 2024-08" in output
    assert sorted(project.rglob("*")) == before
    may = (
        "select net from finance.first_estimates where billing_period = '2024-05' and cost_centre = 'Peakers'"
    )
    lines = "select sum(amount) from marts.settlement_lines where billing_period = '2024-05' and resource_id ^@ 'HEM'"
    assert rows(warehouse, may) == rows(warehouse, lines) != [(None,)]

    published = warehouse.read_bytes()
    seed = project / "seeds" / "cost_centres.csv"
    seed.write_text(seed.read_text().replace("HEMLOCK_PEAKER,Peakers\n", ""))
    output = invoke(warehouse, "run", extracts, "--project", project, status=1)
    assert "The test not_null_cost_centre_months_cost_centre found 12 rows" in output
    assert warehouse.read_bytes() == published


@pytest.mark.slow
@pytest.mark.lengthy
def test_models_hooks_vars_and_packages_behave_as_in_dbt(run, tmp_path, monkeypatch):
    monkeypatch.setenv("DBT_RATE", "3")
    files = {
        "packages.yml": "packages: [local: ../common]",
        "../common/dbt_project.yml": "name: common",
        "../common/macros/double.sql": "{% macro double(x) %}2 * {{ x }}{% endmacro %}",
        "rates.csv": "rate\n5\n",
        # A view, under the name of a model that capsettle's own read.
        "models/calendar.sql": f"select amount from {LINES}",
        "models/marts/scaled.sql": "{{ config(materialized='table', post_hook='insert into {{ this }} values (1)') }}"
        "select {{ common.double('amount') }} * {{ var('times') }} * {{ env_var('DBT_RATE') }} * rate as amount "
        "from {{ ref('calendar') }}, read_csv('rates.csv')",
        "models/runs.sql": "{{ config(materialized='incremental') }} select amount from {{ ref('calendar') }}",
        "models/wide.sql": "pivot {{ ref('resources') }} on resource_id in ('GEN') using count(*)",
        "models/wider.sql": "pivot {{ ref('wide') }} on GEN in (1) using count(*)",
        "models/hooked.sql": "{{ config(post_hook=[\"copy {{ this }} to 'out.csv'\", "
        "'create or replace macro mine() as table from {{ this }}']) }} select 4 as four",
        "models/resources.sql": "select resource_id from {{ ref('capsettle', 'stg_resources') }}",
    }
    settings = "vars: {times: 7}\nmodels: {acme: {marts: {+schema: marts}}}\n"
    settings += "on-run-end: ['create or replace table main.ended as select 1 as ended']"
    run(files, settings)
    assert run(files, settings).project.name == "acme"
    with duckdb.connect(shutil.copy(tmp_path / "mine.duckdb", tmp_path / "renamed.duckdb")) as client:
        assert client.sql("from acme.calendar, acme.resources, ended").fetchall() == [
            (TINY_PAYMENT, "GEN", 1)
        ]
        assert client.sql("from acme_marts.scaled order by all").fetchall() == [(1,), (TINY_PAYMENT * 210,)]
        assert client.sql("from acme.wider, mine()").fetchall() == [(1, 4)]
        assert (tmp_path / "o'neil project" / "out.csv").read_text() == "four\n4\n"
        assert client.sql("from acme.runs").fetchall() == [(Decimal(TINY_PAYMENT),)] * 2


@pytest.mark.slow
@pytest.mark.parametrize(
    ("files", "settings", "stop", "named"),
    [
        (
            {
                "tests/none_paid.sql": f"select charge from {LINES}",
                "models/file.sql": "{{ config(materialized='external') }} select 1 as one",
            },
            "",
            CheckFailed,
            "none_paid found 1 row:\n +charge = CAAP\n\n.*file is external",
        ),
        (
            {"models/broken.sql": f"select nothing from {LINES}"},
            "",
            CheckFailed,
            "broken.sql: broken: .*\n.*nothing",
        ),
        ({"models/lost.sql": "from {{ ref('nowhere') }}"}, "", Refusal, "nowhere"),
        ({}, "on-run-end: ['select nothing']", CheckFailed, "nothing"),
        (
            {
                "models/meddling.sql": "{{ config(post_hook='update marts.settlement_lines set amount = 0') }} select 1"
            },
            "",
            CheckFailed,
            "changed marts.settlement_lines",
        ),
        (
            {},
            "on-run-end: ['create or replace view findings.resource_measurements as select 1 as one']",
            CheckFailed,
            "changed findings.resource_measurements",
        ),
        (
            {
                "models/inside.sql": "select 1 as one",
                "macros/schema.sql": "{% macro generate_schema_name(name, node) %}marts{% endmacro %}",
            },
            "",
            Refusal,
            "would be built in marts",
        ),
        ({"models/total.sql": f"from {LINES}"}, "models: {+schema: mine}", Refusal, "below `acme:`"),
    ],
)
@pytest.mark.lengthy
def test_a_fault_of_the_project_is_named_and_nothing_is_published(
    run, tmp_path, files, settings, stop, named
):
    with pytest.raises(stop, match=named):
        run({"models/fine.sql": "select 1 as one", **files}, settings)
    assert not (tmp_path / "mine.duckdb").exists()


@pytest.mark.parametrize(
    ("files", "settings", "named"),
    [
        ({"dbt_project.yml": "name: marts"}, "", "name of its own"),
        ({"dbt_project.yml": "name: [acme"}, "", "not YAML"),
        ({}, "models: {capsettle: {+enabled: false}}", "capsettle's own"),
        ({}, "model-paths: [../elsewhere]", "cannot follow"),
        ({"packages.yml": "packages: [local: ../absent]"}, "", "absent.dbt_project.yml: It cannot be read"),
    ],
)
def test_a_project_that_cannot_be_taken_is_refused_before_any_work(run, files, settings, named):
    with pytest.raises(Refusal, match=named):
        run(files, settings)
