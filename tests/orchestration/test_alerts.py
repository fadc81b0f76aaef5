import json
import shlex
import sys
from types import SimpleNamespace

import dagster as dg
import pytest
from dagster._core.remote_origin import (
    RegisteredCodeLocationOrigin,
    RemoteInstigatorOrigin,
    RemoteRepositoryOrigin,
)
from dagster._core.scheduler.instigation import (
    InstigatorState,
    InstigatorStatus,
    InstigatorType,
    TickData,
    TickStatus,
)
from dagster._utils.error import SerializableErrorInfo

from capsettle.scheduling.alert_forms import form_for
from capsettle.scheduling.alerts import AlertFailed, send_alert
from capsettle.scheduling.settings import Settings
from orchestration import alerting, automation
from tests.orchestration.runs import READING, materialize


def test_a_failed_run_calls_the_command_and_the_webhook(unsettled, instance, webhook, tmp_path, monkeypatch):
    told = tmp_path / "what was told.json"
    command = [sys.executable, "-c", "import sys; open(sys.argv[1], 'w').write(input())", str(told)]
    monkeypatch.setenv("CAPSETTLE_ON_FAILURE_COMMAND", shlex.join(command))
    monkeypatch.setenv("CAPSETTLE_ON_FAILURE_WEBHOOK", webhook.address("json"))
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
        on_failure_command=(sys.executable, "-c", "exit(3)"), on_failure_webhook=webhook.address("json")
    )
    with pytest.raises(AlertFailed, match=f"status 3.*{status}") as raised:
        send_alert(settings, run_id="run", period=None, error="It broke.")
    assert "secret" not in str(raised.value)


@pytest.mark.parametrize("form", ["slack", "teams"])
def test_slack_and_teams_show_a_users_text_as_text_and_the_start_of_a_long_one(webhook, form):
    settings = Settings(on_failure_webhook=webhook.address(form), webhook_form=form)
    odd = "<!channel> R&amp;D [pay here](https://example.invalid) *é*"
    for error in (odd, "\x01" * 50_000, "line\n" * 5000):
        send_alert(settings, run_id="run", period="2024-07", error=error)
    first, *long = webhook.messages
    assert first == f"capsettle's run for 2024-07 failed. {odd}"
    assert [each.endswith("The rest is on Dagster's page.") for each in long] == [True, True]


def test_the_form_goes_by_the_webhooks_host():
    hosts = {
        "hooks.slack.com": "slack",
        "prod-01.canadacentral.logic.azure.com:443": "teams",
        "default1.02.environment.api.powerplatform.com": "teams",
        "notslack.com": "json",
    }
    assert {host: form_for(f"https://{host}/hooks.slack.com") for host in hosts} == hosts


def test_a_sensor_that_keeps_failing_alerts_once_a_day_for_each_error(instance, webhook, monkeypatch):
    monkeypatch.setenv("CAPSETTLE_ON_FAILURE_WEBHOOK", webhook.address("json"))
    location = RemoteRepositoryOrigin(RegisteredCodeLocationOrigin("here"), "__repository__")
    origin = RemoteInstigatorOrigin(location, "extracts_changed")
    state = instance.add_instigator_state(
        InstigatorState(origin, InstigatorType.SENSOR, InstigatorStatus.RUNNING)
    )
    cursor, counts = None, []
    for hour, error in [(1, "Held."), (2, "Held."), (25, "Held."), (26, "Gone."), (99, None)]:
        now = hour * 3600.0
        monkeypatch.setattr(alerting, "time", SimpleNamespace(time=lambda now=now: now))
        status, info = (
            (TickStatus.FAILURE, SerializableErrorInfo(error, [], None))
            if error
            else (TickStatus.SKIPPED, None)
        )
        instance.create_tick(
            TickData(
                origin.get_id(),
                "extracts_changed",
                InstigatorType.SENSOR,
                status,
                now,
                error=info,
                selector_id=state.selector_id,
            )
        )
        with dg.build_sensor_context(instance, cursor=cursor) as context:
            cursor = alerting.tick_failed.evaluate_tick(context).cursor
        counts.append(len(webhook.messages))
    assert counts == [1, 1, 2, 3, 3]
    assert [each["error"] for each in webhook.messages] == ["Held.", "Held.", "Gone."]
