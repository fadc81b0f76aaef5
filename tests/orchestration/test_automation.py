import json
import shlex
import sys
import threading
from datetime import date, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import dagster as dg
import pytest

from capsettle.scheduling.alerts import AlertFailed, send_alert
from capsettle.scheduling.settings import Settings
from capsettle.scheduling.statement_days import statements_due
from orchestration import automation
from orchestration.service import defs
from tests.orchestration.runs import READING, materialize
from tests.support.commands import rows


@pytest.fixture
def instance():
    with dg.DagsterInstance.ephemeral() as instance:
        yield instance


def tick(instance, time):
    context = dg.build_schedule_context(
        instance, datetime.fromisoformat(time), repository_def=defs.get_repository_def()
    )
    return automation.statement_days.evaluate_tick(context).run_requests


def test_a_months_statement_days_are_its_10th_and_20th_business_days_after(settled):
    settings = Settings(settled.extracts, settled.warehouse)
    days = [date(2024, 8, 1) + timedelta(offset) for offset in range(62)]
    # 5 August, 2 September and 30 September are holidays, so September has only 19 business days.
    assert {str(day): due for day in days if (due := statements_due(day, settings))} == {
        "2024-08-15": [("2024-07", 1)],
        "2024-08-29": [("2024-07", 2)],
        "2024-09-16": [("2024-08", 1)],
        "2024-10-01": [("2024-08", 2)],
    }


def test_with_no_warehouse_the_days_follow_the_users_holidays_whatever_else_is_broken(unsettled):
    (unsettled.extracts / "holidays.csv").write_text("holiday_date\n2024-08-06\n2024-08-07\n")
    (unsettled.extracts / "obligations.csv").write_text("not,an,extract\n1,2,3\n")
    assert statements_due(date(2024, 8, 16), Settings(unsettled.extracts, unsettled.warehouse)) == [
        ("2024-07", 1)
    ]


def test_the_schedule_keeps_ontarios_date_and_the_days_that_are_set(settled, instance, monkeypatch):
    assert automation.statement_days.execution_timezone == "America/Toronto"
    assert tick(instance, "2024-08-15T02:00Z") == []
    assert [each.partition_key for each in tick(instance, "2024-08-16T02:00Z")] == ["2024-07"]
    monkeypatch.setenv("CAPSETTLE_STATEMENT_DAYS", "1")
    assert [each.partition_key for each in tick(instance, "2024-08-01T11:00Z")] == ["2024-07"]


@pytest.mark.parametrize(("opt_in", "issued"), [("", []), ("true", [("2024-07", "preliminary")])])
def test_a_tick_issues_only_after_the_opt_in(settled, instance, monkeypatch, opt_in, issued):
    monkeypatch.setenv("CAPSETTLE_AUTO_ISSUE", opt_in)
    [request] = tick(instance, "2024-08-15T11:00Z")
    assert materialize(request.partition_key, only=READING, config=request.run_config).success
    assert rows(settled.warehouse, "select billing_period, kind from ledger.statements") == issued


@pytest.fixture
def look(instance, monkeypatch):
    """Evaluates the sensor so many seconds after its last look."""
    state = SimpleNamespace(cursor=None, now=0)
    monkeypatch.setattr(automation, "time", SimpleNamespace(time=lambda: state.now))

    def look(seconds_later):
        state.now += seconds_later
        context = dg.build_sensor_context(
            instance, cursor=state.cursor, repository_def=defs.get_repository_def()
        )
        result = automation.extracts_changed.evaluate_tick(context)
        state.cursor = result.cursor
        return result.run_requests

    return look


def range_of(request):
    return [request.tags[f"dagster/asset_partition_range_{end}"] for end in ("start", "end")]


def test_the_sensor_asks_once_for_each_change_when_the_files_have_stayed_still(settled, look):
    assert look(0) == look(119) == []
    [first] = look(1)
    assert look(999) == []
    for text in ("holiday_date\n", "holiday_date\n2030-01-01\n"):
        (settled.extracts / "holidays.csv").write_text(text)
        assert look(100) == []
    assert look(100) == []
    [second] = look(20)
    assert range_of(first) == range_of(second) == ["2024-05", "2024-08"]
    assert first.run_config == {}
    assert first.run_key != second.run_key


def test_the_sensor_waits_for_a_first_month_and_takes_up_one_that_failed(unsettled, look, instance):
    assert look(0) == look(120) == []
    assert not materialize("2024-07", only=READING, instance=instance).success
    assert [range_of(each) for each in look(30)] == [["2024-07", "2024-07"]]


@pytest.fixture
def webhook(monkeypatch):
    heard = SimpleNamespace(messages=[], status=200)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            heard.messages.append(json.loads(self.rfile.read(int(self.headers["Content-Length"]))))
            self.send_response(heard.status)
            self.send_header("Location", "/moved")
            self.end_headers()

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        heard.address = f"http://127.0.0.1:{server.server_port}/secret"
        yield heard
        server.shutdown()


def test_a_failed_run_calls_the_command_and_the_webhook(unsettled, instance, webhook, tmp_path, monkeypatch):
    told = tmp_path / "what was told.json"
    command = [sys.executable, "-c", "import sys; open(sys.argv[1], 'w').write(input())", str(told)]
    monkeypatch.setenv("CAPSETTLE_ON_FAILURE_COMMAND", shlex.join(command))
    monkeypatch.setenv("CAPSETTLE_ON_FAILURE_WEBHOOK", webhook.address)
    result = materialize("2024-07", only=READING, instance=instance)
    context = dg.build_run_status_sensor_context(
        "run_failed", result.get_run_failure_event(), instance, result.dagster_run
    )
    automation.run_failed(context.for_run_failure())
    [message] = webhook.messages
    assert message == json.loads(told.read_text())
    assert (message["period"], message["run_id"]) == ("2024-07", result.run_id)
    assert "no_warehouse" in message["error"]


@pytest.mark.parametrize("status", [302, 500])
def test_an_alert_that_fails_says_so_without_its_address(webhook, status):
    webhook.status = status
    settings = Settings(
        on_failure_command=(sys.executable, "-c", "exit(3)"), on_failure_webhook=webhook.address
    )
    with pytest.raises(AlertFailed, match=f"status 3.*{status}") as raised:
        send_alert(settings, run_id="run", period=None, error="It broke.")
    assert "secret" not in str(raised.value)
