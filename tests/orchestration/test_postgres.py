"""The asset that CAPSETTLE_PUBLISH_URL adds."""

import importlib
import sys
from decimal import Decimal
from pathlib import Path

import dagster as dg
import pytest

import orchestration
from benchmark.postgres import PASSWORD
from tests.orchestration import runs
from tests.orchestration.runs import READING, issuing, materialize, metadata_of, reason_of

ASSETS = [*READING, "postgres"]
ISSUED = "select billing_period, amount from bi.statement_lines"


@pytest.fixture
def publishing(settled, database, monkeypatch):
    """The definitions as Dagster loads them with the setting."""
    monkeypatch.setenv("CAPSETTLE_PUBLISH_URL", database.url())
    monkeypatch.setenv("CAPSETTLE_PUBLISH_SCHEMA", "bi")
    for name in ("postgres", "jobs", "schedule", "automation", "definitions", "service"):
        monkeypatch.delitem(sys.modules, f"orchestration.{name}")
        monkeypatch.delattr(orchestration, name)
    monkeypatch.setattr(runs, "defs", importlib.import_module("orchestration.service").defs)
    return settled


def assert_keeps_no_password(result, instance, warehouse, capfd):
    assert "Sesame" not in str(capfd.readouterr()) + str(instance.all_logs(result.run_id))
    files = [
        path for folder in (Path(instance.root_directory), warehouse.parent) for path in folder.rglob("*")
    ]
    assert [path for path in files if path.is_file() and b"Sesame" in path.read_bytes()] == []


def test_without_the_setting_there_is_no_such_asset():
    assert not runs.defs.resolve_asset_graph().has(dg.AssetKey("postgres"))


@pytest.mark.lengthy
def test_it_copies_the_statement_just_issued_though_another_is_held_back(
    publishing, database, instance, capfd
):
    # August's offers are missing. July has 22 business days at $900.
    result = materialize("2024-07", "2024-08", only=ASSETS, config=issuing(), instance=instance)

    assert "Held back: 2024-08" in reason_of(result)
    assert database.run(ISSUED) == [("2024-07", Decimal("19800.00"))]
    assert metadata_of(result, "postgres")["2024-07"]["server"].endswith(f":{database.port}/{database.name}")
    assert_keeps_no_password(result, instance, publishing.warehouse, capfd)
    for job in ("settle_month", "settle_range"):
        assert (
            dg.AssetKey("postgres")
            in runs.defs.get_repository_def().get_job(job).asset_layer.executable_asset_keys
        )


def test_it_never_replaces_another_audiences_view(publishing, database):
    assert materialize("2024-07", only=ASSETS).success
    database.run("update bi.capsettle_publication set participant_id = 'OTHER'")
    assert "--participant OTHER" in reason_of(materialize("2024-07", only=["postgres"]))
    assert database.run("select participant_id from bi.capsettle_publication") == [("OTHER",)]


def test_a_blocking_check_keeps_it_from_running(publishing, database):
    (publishing.extracts / "obligations.csv").write_text("resource_id\nGEN\n")
    result = materialize("2024-07", only=ASSETS)
    assert runs.failed(result, "2024-07")["extracts_accepted"] == "ERROR"
    assert database.run("select to_regnamespace('bi')") == [(None,)]


def test_a_refused_password_fails_the_run_and_is_not_kept(publishing, database, instance, capfd, monkeypatch):
    monkeypatch.setenv("CAPSETTLE_PUBLISH_URL", database.url(password=f"{PASSWORD}x"))
    result = materialize("2024-07", only=["postgres"], instance=instance)
    assert "password authentication failed" in reason_of(result)
    assert_keeps_no_password(result, instance, publishing.warehouse, capfd)
