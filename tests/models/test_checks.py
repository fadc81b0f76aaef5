"""The checks of every run can fail: each is given results that break it."""

import shutil

import pytest

from capsettle.build import Database, DbtBuilder, PlanBuilder, Progress
from capsettle.pipeline import current_plan
from capsettle.pipeline.findings import stop_on_errors
from capsettle.problems import CheckFailed
from capsettle.warehouse import DRAFT_NAME, connect
from tests.support.commands import rows, tamper

# The sample's CEDAR_GAS earns back less than it owed, and PLOVER_IMPORT's winter is trued up to exactly zero.
# Moving its one RT_IOG by an hour keeps the month's total, and puts it beside the same import's DA_IOG.
BREAKAGE = """
update marts.settlement_lines set amount = amount + 0.01
where line_id = (select min(line_id) from charges.cau where billing_period = '2024-06' and amount <> 0);

update marts.settlement_lines
set amount = 0.01 + (select owed_amount from charges.caact where line_id = settlement_lines.line_id)
where charge = 'CAACT' and resource_id = 'CEDAR_GAS';

update marts.settlement_lines set amount = amount - 0.01 where charge = 'CACT' and resource_id = 'PLOVER_IMPORT';

update variables.daily_cco set mw = 0, cut_mw = held_mw + 0.001
where resource_id = 'BIRCH_GAS' and trading_date = '2024-07-15';

insert into marts.settlement_lines
from marts.settlement_lines where charge = 'CAAP' and resource_id = 'BIRCH_GAS' and billing_period = '2024-05';

delete from marts.settlement_lines where charge = 'CAAP' and resource_id = 'BIRCH_GAS' and billing_period = '2024-09';

update marts.settlement_lines set amount = amount + 0.01
where charge in ('MONTHLY_RECOVERY', 'MONTHLY_DISTRIBUTION') and resource_id = 'THIMBLE_WORKS';

update marts.settlement_lines set amount = -0.01 - (select paid_amount from charges.iog_offset)
where charge = 'IOG_OFFSET';

update marts.settlement_lines set hour_ending = 18 where charge = 'RT_IOG';

insert into reference.charge_catalogue by name select 'NEW' as charge;

update reference.charge_catalogue set in_cact = null where charge = 'CAADM';

alter table reference.rules alter hdr_test_rate type double;

create table marts.unbalanced as from marts.journal_entries where billing_period <> '2024-11' or debit > 0;
create or replace view marts.journal_entries as from marts.unbalanced;

drop table staging.digests;
"""


@pytest.fixture(scope="module")
def broken(demo_folder, tmp_path_factory):
    draft = tmp_path_factory.mktemp("checks") / DRAFT_NAME
    shutil.copy(demo_folder / "warehouse.duckdb", draft)
    assert rows(draft, "from findings.failed_checks") == []
    tamper(draft, BREAKAGE)
    graph = current_plan().graph
    with Database(draft) as database:
        [outcome] = PlanBuilder(graph, database, Progress()).build(graph.select("failed_checks"))
    assert outcome.status == "built"
    return draft


@pytest.mark.parametrize(
    ("code", "period", "resource"),
    [
        ("uplift_not_zero_sum", "2024-06", None),
        ("true_up_exceeds_owed", "2024-10", "CEDAR_GAS"),
        ("negative_net_after_true_up", "2025-04", "PLOVER_IMPORT"),
        ("negative_cco", "2024-07", "BIRCH_GAS"),
        ("line_differs_from_charge", "2025-04", "PLOVER_IMPORT"),
        ("line_differs_from_charge", "2024-09", "BIRCH_GAS"),
        ("repeated_line", "2024-05", "BIRCH_GAS"),
        ("hourly_uplift_not_zero_sum", "2025-03", None),
        ("monthly_recovery_not_zero_sum", "2025-03", None),
        ("monthly_distribution_not_zero_sum", "2025-03", None),
        ("import_guarantee_out_of_bounds", "2025-03", "MICHIGAN"),
        ("import_guarantee_out_of_bounds", "2025-03", "NEW_YORK"),
        ("uncatalogued_charge", None, None),
        ("journal_not_balanced", "2024-11", None),
    ],
)
def test_a_check_names_what_broke_it(broken, code, period, resource):
    assert (code, period, resource) in rows(
        broken, "select code, billing_period, resource_id from findings.failed_checks"
    )


def test_a_new_charge_and_a_changed_role_both_ask_for_make_docs(broken):
    query = "select split_part(message, ' ', 1) from findings.failed_checks where fix like '%make docs%' order by 1"
    assert rows(broken, query) == [("CAADM",), ("NEW",)]


def test_a_failed_check_stops_the_run_with_status_1(broken):
    with connect(broken) as connection, pytest.raises(CheckFailed, match="negative_cco") as stop:
        stop_on_errors(connection, {}, broken)
    assert stop.value.exit_status == 1


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_float_breaks_a_contract(broken):
    with Database(broken) as database:
        outcomes = DbtBuilder(plan := current_plan(), database, Progress()).build(
            plan.graph.select("hdrtapr")
        )
    [message] = [each.message for each in outcomes if each.status == "failed"]
    assert "enforced contract" in message
    assert "DOUBLE" in message
