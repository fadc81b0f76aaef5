"""Tells the user's own command and webhook that a run failed."""

import json
import subprocess
import urllib.request
from collections.abc import Sequence
from http.client import HTTPException
from typing import Any

from capsettle.scheduling.settings import Settings

# Both together must end within the minute that Dagster gives a sensor.
TIMEOUT_SECONDS = 20


class AlertFailed(Exception):
    pass


def send_alert(settings: Settings, *, run_id: str, period: str | None, error: str) -> None:
    """One that fails does not keep the other from being tried."""
    text = f"capsettle's run{f' for {period}' if period else ''} failed. {error}"
    body = json.dumps({"text": text, "run_id": run_id, "period": period, "error": error}).encode()
    faults = [
        _run(settings.on_failure_command, body) if settings.on_failure_command else None,
        _post(settings.on_failure_webhook, body) if settings.on_failure_webhook else None,
    ]
    if any(faults):
        raise AlertFailed(" ".join(filter(None, faults)))


def _run(command: Sequence[str], body: bytes) -> str | None:
    try:
        ended = subprocess.run(command, input=body + b"\n", timeout=TIMEOUT_SECONDS)
    except subprocess.TimeoutExpired:
        return f"The command did not end within {TIMEOUT_SECONDS} seconds."
    except OSError as error:
        return f"The command could not start: {error.strerror}."
    return f"The command ended with status {ended.returncode}." if ended.returncode else None


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """Following one would drop the message and report success."""

    def redirect_request(self, *arguments: Any, **options: Any) -> None:
        return None


def _post(address: str, body: bytes) -> str | None:
    request = urllib.request.Request(address, body, {"Content-Type": "application/json"})
    try:
        urllib.request.build_opener(_NoRedirects).open(request, timeout=TIMEOUT_SECONDS).close()
    except (OSError, HTTPException) as error:
        return f"The webhook did not take the message: {error}."
    return None
