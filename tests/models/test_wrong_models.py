"""A mistake in a model's SQL stops the run, though the floor of CCO would hide it."""

import pytest

from tests.support.commands import invoke, rows
from tests.support.project_copies import copy_project, edit, run_module
from tests.support.warehouses import write_files

# The import is cut by 6 of its 10 MW from July, and buys out of 8 from September. It has 4 MW in winter.
MARKET = {
    "resources.csv": "resource_id,participant_id,zone,resource_type\nIMPORT,OWNER,East,generator_import\n",
    "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n"
    "2024-summer,IMPORT,10,90\n2024-winter,IMPORT,4,50\n",
    "overcommitments.csv": "obligation_period,resource_id,mw,determined_date\n2024-summer,IMPORT,6,2024-06-10\n",
    "buyouts.csv": "buyout_id,obligation_period,resource_id,mw,accepted_date,effective_date\n"
    "B,2024-summer,IMPORT,8,2024-08-10,2024-09-01\n",
}


def test_giving_up_what_was_already_cut_is_no_fault(tmp_path):
    warehouse = tmp_path / "warehouse.duckdb"
    invoke(warehouse, "run", write_files(tmp_path / "extracts", MARKET), "--through", "2024-11")
    query = "select held_mw, cut_mw, mw from variables.daily_cco where trading_date = '2024-09-03'"
    assert rows(warehouse, query) == [(2, 6, 0)]


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_cut_that_leaks_into_the_next_season_stops_the_run(tmp_path):
    copy = copy_project(tmp_path)
    edit(
        copy / "models/variables/obligation/daily_cco.sql",
        lambda text: text.replace("and held.obligation_period = cuts.obligation_period", ""),
    )
    write_files(copy / "extracts", MARKET)

    output = run_module(copy, "capsettle", "run", "extracts", "--through", "2024-11", status=1)

    assert "the CCO of IMPORT is -2.000 MW from 2024-11-01" in " ".join(output.split())
    assert not (copy / "warehouse.duckdb").exists()
