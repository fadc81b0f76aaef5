"""A checkout that has been given what only dbt can do is built by dbt, with its stock behaviour."""

import pytest

from tests.support.commands import rows
from tests.support.project_copies import copy_project, edit, run_module
from tests.support.warehouses import TINY_MARKET, write_files

pytestmark = [pytest.mark.slow, pytest.mark.lengthy]

HISTORY = """{{ config(materialized='incremental') }}
select through from {{ ref('capsettle', 'stg_horizon') }}
"""
HOOKED = """{{ config(post_hook='insert into {{ this }} values (2)') }}
select {{ var('first', 1) }} as number
"""


def test_an_incremental_model_a_hook_and_a_var_work_and_the_grain_is_still_checked(tmp_path):
    project = copy_project(tmp_path)
    write_files(project / "models" / "reference", {"history.sql": HISTORY, "hooked.sql": HOOKED})
    write_files(project / "extracts", TINY_MARKET)
    output = run_module(project, "capsettle", "run", "extracts", "--verbose")
    assert "dbt builds everything, because models/reference/history.sql" in output
    assert rows(project / "warehouse.duckdb", "from reference.hooked order by all") == [(1,), (2,)]
    run_module(project, "capsettle", "run", "extracts")
    assert rows(project / "warehouse.duckdb", "from reference.history") == [("2024-05",), ("2024-05",)]

    published = (project / "warehouse.duckdb").read_bytes()
    edit(
        project / "models/variables/obligation/cco.sql",
        lambda sql: sql.replace("\nwhere ", "\ncross join range(2)\nwhere "),
    )
    assert "variables.cco breaks its grain" in run_module(project, "capsettle", "run", "extracts", status=1)
    assert (project / "warehouse.duckdb").read_bytes() == published
