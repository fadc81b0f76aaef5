"""The schedule: each tick asks for every statement that is due and not yet made."""

import json
from collections.abc import Iterator
from datetime import date
from zoneinfo import ZoneInfo

import dagster as dg

from capsettle.scheduling import TIME_ZONE, Settings, first_scheduled_month, read_settings, statements_owed

from .jobs import settle_month
from .partitions import range_tags
from .reporting import found_warehouse_busy
from .statement import Issuing

_START = "capsettle/schedule_start"
_DAY = "capsettle/scheduled_day"
# Without NOT_STARTED: that is a run which its tick failed to launch, and it may never start.
_GOING = [dg.DagsterRunStatus[name] for name in ("QUEUED", "STARTING", "STARTED", "CANCELING")]
_TIME = read_settings().schedule_time
_HOURS = f"{_TIME.hour}-23" if _TIME.hour < 23 else "23"


@dg.schedule(
    job=settle_month,
    # The day's later ticks make up for one that failed, or whose run found the warehouse busy.
    cron_schedule=f"{_TIME.minute} {_HOURS} * * 1-5",
    execution_timezone=TIME_ZONE,
    default_status=dg.DefaultScheduleStatus.RUNNING,
)
def statement_days(context: dg.ScheduleEvaluationContext) -> Iterator[dg.RunRequest | dg.SkipReason]:
    """Settles each month whose statement day, counted in business days from its end, has come."""
    settings = read_settings()
    today = context.scheduled_execution_time.astimezone(ZoneInfo(TIME_ZONE)).date()
    # A tick that is evaluated outside a service has no history, and counts as a first one.
    instance = context.instance if context.instance_ref else dg.DagsterInstance.ephemeral()
    if reason := _why_no_run(instance, today):
        yield dg.SkipReason(reason)
        return
    first_month = _first_month(instance, settings, today)
    settled_on = None if settings.auto_issue else _last_success(instance)
    owed = statements_owed(today, settings, first_month, settled_on)
    if not owed:
        yield dg.SkipReason(f"On {today}, no statement of {first_month} or later is outstanding.")
        return
    # One run for them all builds once, and issues in order.
    first, last = min(owed), max(owed)
    yield dg.RunRequest(
        # It only keeps a tick that is tried again from making a second run.
        run_key=str(today),
        partition_key=first if first == last else None,
        tags={_DAY: str(today), **({} if first == last else range_tags(first, last))},
        run_config=dg.RunConfig({"statement": Issuing(issue=settings.auto_issue, due_versions=owed)}),
    )


def _why_no_run(instance: dg.DagsterInstance, today: date) -> str | None:
    tags = {"dagster/schedule_name": statement_days.name}
    for run in instance.get_runs(dg.RunsFilter(statuses=_GOING, tags=tags), limit=1):
        return f"Run {run.run_id} is still going."
    for run in instance.get_runs(dg.RunsFilter(tags={_DAY: str(today)})):
        if run.is_finished and not found_warehouse_busy(instance, run):
            return f"Run {run.run_id} was the run of {today}."
    return None


def _first_month(instance: dg.DagsterInstance, settings: Settings, today: date) -> str:
    """Chosen once, so that a month that is held back stays owed, and again when issuing is switched on or off."""
    storage = instance.daemon_cursor_storage
    start = json.loads(storage.get_cursor_values({_START}).get(_START, "{}"))
    # A preview of a later tick is no start.
    if start.get("issues") != settings.auto_issue or start["day"] > str(today):
        # Noted before the warehouse is read, which may fail.
        start = {"issues": settings.auto_issue, "day": str(today)}
        storage.set_cursor_values({_START: json.dumps(start)})
    if "month" not in start:
        start["month"] = first_scheduled_month(date.fromisoformat(start["day"]), settings)
        storage.set_cursor_values({_START: json.dumps(start)})
    return str(start["month"])


def _last_success(instance: dg.DagsterInstance) -> date | None:
    tags = {"dagster/schedule_name": statement_days.name}
    runs = instance.get_runs(dg.RunsFilter(statuses=[dg.DagsterRunStatus.SUCCESS], tags=tags), limit=1)
    return next((date.fromisoformat(run.tags[_DAY]) for run in runs if _DAY in run.tags), None)
