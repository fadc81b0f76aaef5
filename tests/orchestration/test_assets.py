import os
import re
import sys
import threading
import time

import dagster as dg
import pytest

from capsettle.pipeline import building
from capsettle.project import PROJECT_DIR, declared_models
from capsettle.warehouse.lock import writer_lock
from orchestration import definitions, service
from orchestration.billing_period import CHECKS
from tests.orchestration.runs import (
    READING,
    checks_of,
    execute_checks,
    failed,
    issuing,
    materialize,
    metadata_of,
    reason_of,
    rows_of,
    shown,
)
from tests.support.commands import ROOT, invoke, rows, run_program, tamper
from tests.support.warehouses import write_files

LINES = "from marts.settlement_lines order by line_id"
VERSIONS = "select billing_period, version, kind from ledger.statements order by all"


def is_auction(node):
    return node.group_name.startswith("auction")


def test_the_graph_has_every_model_with_its_description_and_lineage():
    graph = service.defs.resolve_asset_graph()
    nodes = {node.key.path[-1]: node for node in graph.asset_nodes if "dbt" in node.kinds}
    for path in (PROJECT_DIR / "models").rglob("*.sql"):
        node, sql = nodes[path.stem], path.read_text(encoding="utf-8")
        assert node.description.startswith(declared_models()[path.stem]["description"].strip())
        read = set(re.findall(r"\{\{ ref\('(\w+)'\)", sql))
        on_its_side = {name for name in read if is_auction(nodes[name]) == is_auction(node)}
        assert on_its_side <= {key.path[-1] for key in node.parent_keys}
    upstream = dg.AssetSelection.assets("statement").upstream().resolve(graph)
    assert {dg.AssetKey(["raw", "energy_offers"]), dg.AssetKey("warehouse")} <= upstream
    assert dg.AssetKey(["variables", "test_results"]) in dg.AssetSelection.assets(
        "auction"
    ).upstream().resolve(graph)


def test_settlement_has_one_partitions_definition_and_none_of_the_auction():
    graph = definitions.defs.resolve_asset_graph()
    built = [graph.get(key) for key in graph.materializable_asset_keys]
    [months] = {node.partitions_def for node in built} - {None}
    assert "2024-07" in months.get_partition_keys()
    assert [node.key for node in graph.asset_nodes if is_auction(node)] == []


def test_every_identity_of_the_models_has_a_blocking_check():
    listed = [path.stem for path in (PROJECT_DIR / "models/findings/checks").rglob("*.sql")]
    assert len(listed) >= 7
    assert set(listed) <= {code for check in CHECKS if check.is_blocking for code in check.codes}


@pytest.mark.lengthy
def test_dagsters_own_command_settles_to_the_same_cents_as_run(unsettled, tmp_path):
    (tmp_path / "dagster.yaml").write_text("telemetry: {enabled: false}\n")
    settings = {
        "DAGSTER_HOME": str(tmp_path),
        "CAPSETTLE_EXTRACTS": str(unsettled.extracts),
        "CAPSETTLE_WAREHOUSE": str(unsettled.warehouse),
    }
    command = "-m dagster asset materialize -m orchestration.definitions --select * --partition 2024-07"
    ended = run_program([sys.executable, *command.split()], cwd=ROOT, env=settings)
    assert ended.returncode == 0, ended.stderr
    invoke(tmp_path / "direct.duckdb", "run", unsettled.extracts, "--through", "2024-07")
    assert len(rows(unsettled.warehouse, LINES)) == 3
    assert rows(unsettled.warehouse, LINES) == rows(tmp_path / "direct.duckdb", LINES)


def test_a_backfill_builds_once_and_gives_each_month_its_totals(backfill):
    assert backfill.result.success
    assert rows(backfill.warehouse, "select settled_through from ledger.runs") == [("2024-08",)]
    totals = metadata_of(backfill.result, "billing_period")
    # 22, 20, 22 and 21 business days at $900. August's are all charged back at a CNPF of 2.
    assert {period: (each["paid"], each["collected"]) for period, each in totals.items()} == {
        "2024-05": ("19,800.00", "0.00"),
        "2024-06": ("18,000.00", "0.00"),
        "2024-07": ("19,800.00", "0.00"),
        "2024-08": ("18,900.00", "-37,800.00"),
    }


def test_a_backfill_checks_each_month_and_says_which_rows_fail(backfill):
    result = backfill.result
    for period in ("2024-05", "2024-06", "2024-07"):
        assert set(checks_of(result, period)) == {"ready_to_issue", *(check.name for check in CHECKS)}
        assert failed(result, period) == {}
    assert failed(result, "2024-08") == dict.fromkeys(
        ["inputs_complete", "no_large_swing", "ready_to_issue"], "WARN"
    )
    assert "no_offers_in_month" in {row["code"] for row in rows_of(result, "2024-08", "inputs_complete")}
    assert rows_of(result, "2024-08", "no_large_swing") == [
        {
            "participant_id": "OWNER",
            "previous_amount": "19,800.00",
            "amount": "-18,900.00",
            "swing": "-38,700.00",
        }
    ]


def test_nothing_is_issued_unasked(backfill):
    assert rows(backfill.warehouse, VERSIONS) == []
    assert metadata_of(backfill.result, "statement")["2024-07"] == {"status": "draft, not issued"}


@pytest.mark.lengthy
def test_an_old_month_waits_for_a_newer_one_and_does_not_roll_it_back(settled, backfill, tmp_path):
    newer = settled.warehouse.rename(tmp_path / "newer.duckdb")
    is_locked = threading.Event()

    def publish_august():
        with writer_lock(settled.warehouse):
            is_locked.set()
            time.sleep(2)
            newer.replace(settled.warehouse)

    threading.Thread(target=publish_august).start()
    is_locked.wait()
    result = materialize("2024-06", only=["warehouse"])
    assert metadata_of(result, "warehouse")["2024-06"]["settled_through"] == "2024-08"
    assert rows(settled.warehouse, LINES) == rows(backfill.warehouse, LINES)


@pytest.mark.lengthy
def test_only_what_dbt_built_is_materialized_each_with_its_time_rows_and_tests(settled):
    (settled.extracts / "rule_overrides.csv").write_text("parameter,value\ncnpf_08,1\n")
    result = materialize(
        None, only=["raw/rule_overrides", "raw/resources", "charges/caap", "reference/holiday_rules"]
    )
    built = {event.asset_key.path[-1] for event in result.get_asset_materialization_events()}
    assert built == {"rule_overrides", "caap"}
    caap = metadata_of(result, "charges/caap")[None]
    # The offers end in July, where `capsettle run` would stop. A run for no month keeps the months published.
    assert (caap["dagster/row_count"], caap["Execution Duration"] > 0) == (4, True)
    checks = [
        (each.asset_key.path[-1], each.check_name, each.passed)
        for each in result.get_asset_check_evaluations()
    ]
    assert checks == [("caap", "grain", True)]

    again = materialize(None, only=["charges/caap"])
    assert (again.success, again.get_asset_materialization_events()) == (True, [])


@pytest.mark.lengthy
def test_a_users_models_are_assets_and_a_failing_test_is_a_failed_check(settled, tmp_path):
    project = write_files(tmp_path / "acme", {"dbt_project.yml": "name: acme\nprofile: capsettle\n"})
    write_files(
        project / "models",
        {
            "statement.sql": "select amount from {{ source('theirs', 'settlement_lines') }} where amount > 0",
            "sources.yml": "sources: [{name: theirs, schema: marts, tables: [name: settlement_lines]}]",
        },
    )
    write_files(
        project / "tests",
        {"is_small.sql": "from {{ ref('statement') }} where amount > {{ env_var('MOST') }}"},
    )
    (settled.extracts / "rule_overrides.csv").write_text("parameter,value\ncnpf_08,1\n")
    script = """
from tests.orchestration.runs import materialize
import os
for os.environ["MOST"] in ("19800", "19799"):
    result = materialize("2024-07", only=["acme/statement", "marts/settlement_lines", "warehouse"])
    print(
        [event.asset_key.to_user_string() for event in result.get_asset_materialization_events()],
        sorted((each.check_name, each.passed) for each in result.get_asset_check_evaluations()),
    )"""
    settings = {name: text for name, text in os.environ.items() if name.startswith("CAPSETTLE_")}
    settings |= {"CAPSETTLE_PROJECT": str(project), "MOST": "0"}
    ended = run_program([sys.executable, "-c", script], cwd=ROOT, env=settings)
    assert ended.stdout.splitlines() == [
        "['marts/settlement_lines', 'acme/statement', 'warehouse'] [('grain', True), ('is_small', True)]",
        "[] [('is_small', False)]",
    ], ended.stderr


def test_a_lock_that_outlasts_the_wait_fails_the_run_but_no_check(settled, monkeypatch):
    monkeypatch.setenv("CAPSETTLE_WAIT_SECONDS", "0")
    with writer_lock(settled.warehouse):
        result = materialize("2024-07", only=["warehouse"])
    assert "warehouse_locked" in reason_of(result)
    assert checks_of(result, "2024-07") == {}


@pytest.mark.parametrize(
    ("row", "check"), [("GEN,2024-summer,11", "keys_unique"), ("GEN,2024-winter,ten", "extracts_accepted")]
)
def test_refused_extracts_fail_a_check_and_nothing_is_published_or_issued(settled, row, check):
    before = settled.warehouse.read_bytes()
    (settled.extracts / "obligations_more.csv").write_text(
        f"resource_id,obligation_period,cleared_ucap_mw\n{row}\n"
    )
    result = materialize("2024-07", config=issuing())
    assert not result.success
    assert failed(result, "2024-07") == {check: "ERROR"}
    assert rows_of(result, "2024-07", check)[0]["place"].startswith("obligations_more.csv, line 2")
    assert result.get_asset_materialization_events() == []
    assert settled.warehouse.read_bytes() == before


@pytest.mark.lengthy
def test_a_broken_identity_fails_its_check_and_nothing_is_published(unsettled, monkeypatch):
    def break_then_check(connection, *arguments, **options):
        connection.execute(
            "insert into findings.failed_checks (code, message) "
            "values ('uplift_not_zero_sum', 'A cent is left.'), ('negative_cco', 'It is below zero.')"
        )
        real_check(connection, *arguments, **options)

    real_check = building.stop_on_errors
    monkeypatch.setattr(building, "stop_on_errors", break_then_check)
    result = materialize("2024-07", only=["warehouse", *READING])
    assert not result.success
    assert failed(result, "2024-07") == {"uplift_nets_to_zero": "ERROR", "no_negative_cco": "ERROR"}
    assert rows_of(result, "2024-07", "uplift_nets_to_zero")[0]["message"] == "A cent is left."
    assert not unsettled.warehouse.exists()


def test_a_repeated_key_in_a_published_table_stops_the_statement(settled):
    tamper(settled.warehouse, "insert into charges.caap from charges.caap where billing_period = '2024-07'")
    result = materialize("2024-06", "2024-07", only=READING, config=issuing())
    assert not result.success
    assert (failed(result, "2024-06"), failed(result, "2024-07")) == ({}, {"keys_unique": "ERROR"})
    assert "charges.caap has 2 rows" in rows_of(result, "2024-07", "keys_unique")[0]["message"]
    assert rows(settled.warehouse, VERSIONS) == []


def test_warnings_stop_a_statement_until_they_are_accepted(settled):
    result = materialize("2024-08", only=["statement"], config=issuing())
    assert not result.success
    assert failed(result, "2024-08") == {"ready_to_issue": "ERROR"}
    assert rows(settled.warehouse, VERSIONS) == []
    result = materialize("2024-08", only=["statement"], config=issuing(accept_warnings=True))
    assert metadata_of(result, "statement")["2024-08"]["has_accepted_warnings"] is True


def test_each_statement_day_issues_its_version_once(settled):
    for version in (1, 1, 2, 2):
        assert materialize("2024-07", only=["statement"], config=issuing(due_version=version)).success
    assert rows(settled.warehouse, VERSIONS) == [("2024-07", 1, "preliminary"), ("2024-07", 2, "final")]


def test_a_month_is_compared_with_the_statements_received_and_issued(settled, tmp_path):
    received = tmp_path / "received.csv"
    received.write_text("billing_period,charge,amount\n2024-06,CAAP,18000.00\n2024-07,CAAP,19799.99\n")
    invoke(settled.warehouse, "reconcile", received, status=1)
    invoke(settled.warehouse, "issue", "2024-05")
    tamper(
        settled.warehouse, "update marts.settlement_lines set amount = 19801 where billing_period = '2024-05'"
    )
    result = materialize("2024-04", "2024-07", only=["billing_period"])
    assert result.success
    assert [list(failed(result, f"2024-0{month}")) for month in (4, 5, 6, 7)] == [
        ["inputs_complete"],
        ["unchanged_since_issued"],
        [],
        ["agrees_with_ieso"],
    ]
    assert rows_of(result, "2024-05", "unchanged_since_issued")[0]["adjustment"] == "1.00"
    assert rows_of(result, "2024-07", "agrees_with_ieso")[0]["difference"] == "0.01"
    assert "No statement has been received" in checks_of(result, "2024-05")["agrees_with_ieso"].description


def test_a_month_that_is_not_settled_cannot_pass_its_checks(settled):
    result = materialize("2024-09", only=READING)
    assert "period_not_settled" in reason_of(result)
    assert checks_of(result, "2024-09") == {}


def test_checks_that_are_run_for_no_month_cover_every_settled_one(settled):
    keys = {dg.AssetCheckKey(dg.AssetKey("billing_period"), "inputs_complete")}
    keys.add(dg.AssetCheckKey(dg.AssetKey("statement"), "ready_to_issue"))
    job = service.defs.get_repository_def().get_job("settle_month")
    result = job.get_subset(asset_selection=set(), asset_check_selection=keys).execute_in_process()
    assert [sorted(failed(result, f"2024-0{month}")) for month in (5, 8)] == [
        [],
        ["inputs_complete", "ready_to_issue"],
    ]
    assert len(result.get_asset_check_evaluations()) == 2 * 4


@pytest.mark.lengthy
def test_one_bad_cell_fails_one_check_which_stays_failed_until_it_is_mended(settled, instance):
    bad = settled.extracts / "holidays.csv"
    bad.write_text("holiday_date\nChristmas\n")
    assert not materialize("2024-07", only=["warehouse", *READING], instance=instance).success
    assert shown(instance, "2024-07") == {"billing_period:extracts_accepted": "FAILED"}

    names = [check.name for check in CHECKS]
    execute_checks("settle_month", "billing_period", names, instance)
    assert shown(instance, "2024-07") == {
        "billing_period:extracts_accepted": "FAILED",
        **{f"billing_period:{check.name}": "SUCCEEDED" for check in CHECKS if not check.is_blocking},
    }

    bad.unlink()
    assert execute_checks("settle_month", "billing_period", names, instance).success
    assert shown(instance, "2024-07") == {f"billing_period:{name}": "SUCCEEDED" for name in names}


def test_a_month_before_all_the_extracts_is_not_ready_to_issue(settled):
    result = materialize("2024-04", only=["statement"])
    assert [row["code"] for row in rows_of(result, "2024-04", "ready_to_issue")] == ["period_not_settled"]
