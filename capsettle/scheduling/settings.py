"""The settings of scheduled runs. Each is an environment variable: `auto_issue` is CAPSETTLE_AUTO_ISSUE."""

import os
import re
import shlex
import shutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date, time
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from capsettle.periods import billing_period
from capsettle.postgres import check_schema, check_url
from capsettle.problems import Problem, Refusal
from capsettle.scheduling.alert_forms import FORMS

TIME_ZONE = "America/Toronto"


@dataclass(frozen=True)
class Settings:
    extracts: Path | None = None
    warehouse: Path = Path("warehouse.duckdb")
    first_period: str = "2020-01"
    statement_days: tuple[int, ...] = (10, 20)
    schedule_time: time = time(7)
    auto_issue: bool = False
    quiet_seconds: int = 120
    wait_seconds: int = 3600
    on_failure_command: tuple[str, ...] = ()
    on_failure_webhook: str | None = field(default=None, repr=False)
    project: Path | None = None
    # None goes by the webhook's address.
    webhook_form: str | None = None
    publish_url: str | None = field(default=None, repr=False)
    publish_schema: str | None = None
    publish_participant: str | None = None
    statements: Path | None = None
    statements_participant: str | None = None

    def extracts_folder(self) -> Path:
        if self.extracts is None:
            fix = "Set CAPSETTLE_EXTRACTS to the folder."
            raise Refusal(Problem("invalid_setting", "No folder of extracts is named.", fix))
        return self.extracts


def read_settings(environment: Mapping[str, str] = os.environ) -> Settings:
    """A blank variable counts as not set. Every one that cannot be read is refused at once."""
    values, problems = {}, []
    for name, (read, fix) in _READERS.items():
        variable = f"CAPSETTLE_{name.upper()}"
        if text := environment.get(variable, "").strip():
            try:
                values[name] = read(text)
            except (ValueError, KeyError, Refusal):
                # A webhook's address is its password, and a command or a URL may hold one.
                shown = None if name.startswith(("on_failure", "publish_url")) else text
                problems.append(Problem("invalid_setting", "It cannot be used.", fix, variable, value=shown))
    if problems:
        raise Refusal(problems)
    return Settings(**values)


def _require(is_valid: object) -> None:
    if not is_valid:
        raise ValueError


def _past_period(text: str) -> str:
    _require(billing_period(text) < f"{date.today():%Y-%m}")
    return text


def _whole_number(text: str) -> int:
    _require(re.fullmatch(r"[0-9]{1,9}", text.strip()))
    return int(text)


def _days(text: str) -> tuple[int, ...]:
    days = [_whole_number(part) for part in text.split(",")]
    _require(days == sorted(set(days)) and days[0] >= 1 and days[-1] <= 120)
    return tuple(days)


def _time(text: str) -> time:
    hour, minute = map(_whole_number, text.split(":"))
    return time(hour, minute)


def _switch(text: str) -> bool:
    return {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}[text.lower()]


def _command(text: str) -> tuple[str, ...]:
    program, *arguments = shlex.split(text.replace("\\", "\\\\") if os.name == "nt" else text)
    _require(Path(shutil.which(program) or "").is_absolute())
    return program, *arguments


def _webhook(text: str) -> str:
    parts = urlsplit(text)
    _require(parts.scheme in ("http", "https") and parts.hostname and parts.port != 0)
    _require(parts.username is None and re.fullmatch(r"[!-~]+", text))
    return text


def _form(text: str) -> str:
    _require(text.lower() in FORMS)
    return text.lower()


_READERS: dict[str, tuple[Callable[[str], Any], str]] = {
    "extracts": (Path, "Name a folder."),
    "warehouse": (Path, "Name a file."),
    "project": (Path, "Name a folder."),
    "first_period": (_past_period, "Write a month that has ended, such as 2024-05."),
    "statement_days": (_days, "List business days from 1 to 120 in rising order, such as 10,20."),
    "schedule_time": (_time, "Write a time of day in Ontario, such as 07:00."),
    "auto_issue": (_switch, "Write true or false."),
    "quiet_seconds": (_whole_number, "Write a whole number of seconds."),
    "wait_seconds": (_whole_number, "Write a whole number of seconds."),
    "on_failure_command": (
        _command,
        "Start with a program's full path, or one on PATH, and close every quote.",
    ),
    "on_failure_webhook": (_webhook, "Write an http:// or https:// address, with no spaces or user name."),
    "webhook_form": (_form, "Write json, slack or teams."),
    "publish_url": (
        check_url,
        "Write postgresql://USER@HOST:PORT/DATABASE, with a password's punctuation encoded, such as %40 for @.",
    ),
    "publish_schema": (check_schema, "Write a name of up to 63 bytes that does not start with pg_."),
    "publish_participant": (str, "Name a participant."),
    "statements": (Path, "Name a folder."),
    "statements_participant": (str, "Name a participant."),
}
