"""What follows a run or a tick that fails."""

import json
import time
from datetime import datetime
from zoneinfo import ZoneInfo

import dagster as dg
from dagster._core.scheduler.instigation import InstigatorTick, TickStatus

from capsettle.scheduling import TIME_ZONE, AlertFailed, read_settings, send_alert

from .partitions import periods_of

# A sensor that fails does so twice a minute.
_REPEAT_SECONDS = 24 * 3600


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


# It reads Dagster's record of the ticks, and so also sees one that timed out or could not launch its run.
@dg.sensor(minimum_interval_seconds=30, default_status=dg.DefaultSensorStatus.RUNNING)
def tick_failed(context: dg.SensorEvaluationContext) -> dg.SkipReason:
    """Alerts as `run_failed` does when a tick of the schedule or of another sensor fails."""
    told, now = json.loads(context.cursor or "{}"), time.time()
    for state in context.instance.all_instigator_state():
        name = state.instigator_name
        ticks = context.instance.get_ticks(
            state.instigator_origin_id, state.selector_id, limit=1, statuses=[TickStatus.FAILURE]
        )
        last = told.get(name, {"tick": 0, "error": None, "at": 0})
        if not ticks or ticks[0].timestamp <= last["tick"]:
            continue
        error = _error_of(ticks[0])
        is_repeat = error == last["error"] and now - last["at"] < _REPEAT_SECONDS
        told[name] = {"tick": ticks[0].timestamp, "error": error, "at": last["at"] if is_repeat else now}
        context.update_cursor(json.dumps(told))
        if is_repeat:
            continue
        moment = datetime.fromtimestamp(ticks[0].timestamp, ZoneInfo(TIME_ZONE))
        try:
            send_alert(
                read_settings(),
                run_id=None,
                period=None,
                error=error,
                tick=f"{name} at {moment:%Y-%m-%d %H:%M}",
            )
        except AlertFailed as failed:
            # A failed tick would lose the cursor, and so call the command again twice a minute.
            context.log.error(str(failed))
            return dg.SkipReason(f"{name} failed, and so did its alert. {failed}")
        # Two alerts may take longer than a tick is given.
        return dg.SkipReason(f"Alerted that {name} failed.")
    return dg.SkipReason("There is no new failure.")


def _error_of(tick: InstigatorTick) -> str:
    """The first cause that is not one of Dagster's wrappers, without the name of its class."""
    error = tick.error
    while error and error.cause and error.message.startswith("dagster"):
        error = error.cause
    return error.message.strip().removeprefix("capsettle.problems.Refusal: ") if error else ""
