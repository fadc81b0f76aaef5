import json
import signal
import socket
import subprocess
import sys
import urllib.request

import pytest

from capsettle.problems import Refusal
from capsettle.scheduling.service import prepare_home
from capsettle.scheduling.settings import read_settings
from tests.support.commands import ROOT, environment, invoke, run_program


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("STATEMENT_DAYS", "20,10"),
        ("STATEMENT_DAYS", "0"),
        ("STATEMENT_DAYS", "10,"),
        ("SCHEDULE_TIME", "25:00"),
        ("FIRST_PERIOD", "2024-5"),
        ("FIRST_PERIOD", "2099-12"),
        ("AUTO_ISSUE", "maybe"),
        ("QUIET_SECONDS", "-1"),
        ("ON_FAILURE_COMMAND", "no-such-program secret"),
        ("ON_FAILURE_COMMAND", "sh -c 'secret"),
        ("WEBHOOK_FORM", "email"),
        ("ON_FAILURE_WEBHOOK", "example.invalid/secret"),
    ],
)
def test_a_setting_that_cannot_be_used_is_refused_by_name(name, value):
    with pytest.raises(Refusal, match=f"CAPSETTLE_{name}") as raised:
        read_settings({f"CAPSETTLE_{name}": value})
    assert "secret" not in str(raised.value)


def test_orchestrate_refuses_before_it_starts_anything(tiny_extracts, tmp_path):
    warehouse = tmp_path / "warehouse.duckdb"
    assert "CAPSETTLE_EXTRACTS" in invoke(warehouse, "orchestrate", status=2)
    assert "no such folder" in invoke(warehouse, "orchestrate", tmp_path / "absent", status=2)
    assert "home_in_extracts" in invoke(
        warehouse, "orchestrate", tmp_path, "--home", tmp_path / "in", status=2
    )
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "--port" in invoke(
            warehouse, "orchestrate", tiny_extracts, "--port", taken.getsockname()[1], status=2
        )
    assert list(tmp_path.iterdir()) == []


def test_the_users_own_dagster_settings_are_kept(tmp_path):
    (tmp_path / "dagster.yaml").write_text("# mine\n")
    prepare_home(tmp_path)
    assert (tmp_path / "dagster.yaml").read_text() == "# mine\n"


def test_no_module_of_capsettle_imports_dagster():
    script = """
import importlib, pkgutil, sys, capsettle
for module in pkgutil.walk_packages(capsettle.__path__, "capsettle."):
    if not module.name.endswith("__main__") and not module.name.startswith("capsettle.spark."):
        importlib.import_module(module.name)
print("capsettle.scheduling.service" in sys.modules, "dagster" in sys.modules)
"""
    assert run_program([sys.executable, "-c", script], cwd=ROOT).stdout == "True False\n"


@pytest.mark.lengthy
def test_orchestrate_serves_on_loopback_and_leaves_no_process_behind(tiny_extracts, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    home = tmp_path / "warehouse-dagster"
    with subprocess.Popen(
        [sys.executable, "-m", "capsettle", "orchestrate", tiny_extracts, "--port", str(port)],
        cwd=tmp_path,
        env=environment({"DAGSTER_HOME": ""}),
        stdout=subprocess.PIPE,
        text=True,
    ) as server:
        try:
            assert any(f"http://127.0.0.1:{port}" in line for line in server.stdout)
            query = json.dumps({"query": "{assetNodes {assetKey {path}}}"}).encode()
            request = urllib.request.Request(
                f"http://127.0.0.1:{port}/graphql", query, {"Content-Type": "application/json"}
            )
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
                assets = [node["assetKey"]["path"] for node in json.load(answer)["data"]["assetNodes"]]
            if sys.platform == "linux":
                # The port is free on another address, as it would not be if Dagster listened on all.
                socket.create_server(("127.0.0.2", port)).close()
        finally:
            server.send_signal(signal.SIGTERM)
        # Every process that it started holds this pipe, so the pipe ends only when they all have.
        server.communicate(timeout=90)
    assert server.returncode == 0
    assert all([name] in assets for name in ("warehouse", "statement", "auction"))
    assert "telemetry:\n  enabled: false" in (home / "dagster.yaml").read_text()
    assert (home / "history").is_dir()
