"""What starts a run, and what follows one that fails."""

import json
import time
from collections.abc import Iterator
from zoneinfo import ZoneInfo

import dagster as dg

from capsettle import Warehouse
from capsettle.scheduling import (
    TIME_ZONE,
    Settings,
    folder_fingerprint,
    read_settings,
    send_alert,
    statements_due,
)

from .billing_period import billing_period
from .partitions import BILLING_PERIODS, months_in, periods_of, published_month, range_tags
from .settlement import settle
from .statement import Issuing, statement

settle_month = dg.define_asset_job(
    "settle_month",
    dg.AssetSelection.assets(settle, billing_period, statement),
    description="Settle, check and publish a month.",
)
# Before a backfill starts, Dagster notes every selected asset for every month, with partitions or without.
settle_range = dg.define_asset_job(
    "settle_range",
    dg.AssetSelection.groups("billing"),
    description="Settle, check and publish a range of months in one build, without a record of each table.",
)

_TIME = read_settings().schedule_time


@dg.schedule(
    job=settle_month,
    cron_schedule=f"{_TIME.minute} {_TIME.hour} * * 1-5",
    execution_timezone=TIME_ZONE,
    default_status=dg.DefaultScheduleStatus.RUNNING,
)
def statement_days(context: dg.ScheduleEvaluationContext) -> Iterator[dg.RunRequest | dg.SkipReason]:
    """Settles a month on each of its statement days, counted in business days from its end."""
    settings = read_settings()
    today = context.scheduled_execution_time.astimezone(ZoneInfo(TIME_ZONE)).date()
    due = [each for each in statements_due(today, settings) if each.billing_period >= settings.first_period]
    if not due:
        yield dg.SkipReason(f"{today} is no month's statement day.")
    for period, version in due:
        yield dg.RunRequest(
            run_key=f"{period} on {today}",
            partition_key=period,
            run_config=dg.RunConfig({"statement": Issuing(issue=settings.auto_issue, due_version=version)}),
        )


@dg.sensor(job=settle_month, minimum_interval_seconds=30, default_status=dg.DefaultSensorStatus.RUNNING)
def extracts_changed(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
    """Settles again when the extracts have changed and then stayed still. It never issues."""
    settings = read_settings()
    fingerprint, now = folder_fingerprint(settings.extracts_folder()), time.time()
    seen = json.loads(context.cursor or "{}")
    if not seen or seen["fingerprint"] != fingerprint:
        context.update_cursor(json.dumps({"fingerprint": fingerprint, "since": now, "is_requested": False}))
        return dg.SkipReason("The extracts have changed. Waiting for them to stay still.")
    if fingerprint is None:
        return dg.SkipReason(f"There are no files in {settings.extracts}.")
    if seen["is_requested"]:
        return dg.SkipReason("The extracts have not changed.")
    if now - seen["since"] < settings.quiet_seconds:
        return dg.SkipReason(f"Waiting for the extracts to stay still for {settings.quiet_seconds} seconds.")
    months = _months_in_hand(context.instance, settings)
    if not months:
        return dg.SkipReason("No month has been settled yet. Materialize one, or wait for a statement day.")
    context.update_cursor(json.dumps({**seen, "is_requested": True}))
    return dg.RunRequest(
        run_key=f"{fingerprint} since {seen['since']}", tags=range_tags(min(months), max(months))
    )


def _months_in_hand(instance: dg.DagsterInstance, settings: Settings) -> list[str]:
    """The months published, and any that the last run failed on: the change may be its mend."""
    known = set(BILLING_PERIODS.get_partition_keys())
    monthly_runs = [
        run for run in instance.get_runs(limit=20) if periods_of(run) and known >= set(periods_of(run))
    ]
    months = [
        period
        for run in monthly_runs[:1]
        if not run.is_success and run.status != dg.DagsterRunStatus.CANCELED
        for period in periods_of(run)
    ]
    if published_month(settings.warehouse):
        with Warehouse(settings.warehouse).connect() as connection:
            months += months_in(connection)
    return months


@dg.run_failure_sensor(default_status=dg.DefaultSensorStatus.RUNNING)
def run_failed(context: dg.RunFailureSensorContext) -> None:
    """Calls CAPSETTLE_ON_FAILURE_COMMAND and CAPSETTLE_ON_FAILURE_WEBHOOK, where they are set."""
    reasons = [_reason(event) for event in context.get_step_failure_events()]
    send_alert(
        read_settings(),
        run_id=context.dagster_run.run_id,
        period=" to ".join(periods_of(context.dagster_run)) or None,
        error="\n".join(reasons) or context.failure_event.message or "",
    )


def _reason(event: dg.DagsterEvent) -> str:
    failure = event.step_failure_data
    if failure.user_failure_data and failure.user_failure_data.description:
        return failure.user_failure_data.description
    return (failure.error.cause or failure.error).message.strip() if failure.error else event.message or ""
