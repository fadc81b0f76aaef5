"""Reconciles the IESO's statements as they arrive in the folder that CAPSETTLE_STATEMENTS names."""

import dagster as dg

from capsettle import Stopped, Warehouse, counted
from capsettle.scheduling import folder_fingerprint, read_settings

from .partitions import published_month
from .quiet import once_still
from .reporting import failure, table

_SHOWN = (
    "participant_id",
    "resource_id",
    "charge",
    "billing_period",
    "trading_date",
    "hour_ending",
    "difference",
)


@dg.op
def reconcile(context: dg.OpExecutionContext) -> dg.Output[None]:
    """A difference fails nothing here. It fails its month's check `agrees_with_ieso`."""
    settings = read_settings()
    try:
        result = Warehouse(settings.warehouse).reconcile(
            [settings.statements] if settings.statements else [],
            participant=settings.statements_participant,
            wait_seconds=settings.wait_seconds,
            reason=f"Dagster run {context.run_id}",
        )
    except Stopped as stopped:
        raise failure(stopped) from None
    for note in result.notes:
        (context.log.warning if note.code == "replaced_statement" else context.log.info)(str(note))
    if result.differences:
        context.log.warning(
            f"{counted(len(result.differences), 'difference')} from the IESO: see marts.reconciliation."
        )
    largest = [{name: getattr(item, name) for name in _SHOWN} for item in result.differences[:20]]
    shown = {"largest": table(largest)} if largest else {}
    return dg.Output(
        None, metadata={"differences": len(result.differences), "is_new": result.is_new, **shown}
    )


@dg.job(description="Compare with the IESO's statements in the folder that CAPSETTLE_STATEMENTS names.")
def reconcile_statements() -> None:
    reconcile()


@dg.sensor(
    job=reconcile_statements, minimum_interval_seconds=30, default_status=dg.DefaultSensorStatus.RUNNING
)
def statements_received(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
    """Reconciles when the folder of statements has changed and then stayed still."""
    settings = read_settings()
    if settings.statements is None:
        return dg.SkipReason("CAPSETTLE_STATEMENTS names no folder.")
    if not (month := published_month(settings.warehouse)):
        return dg.SkipReason("No month has been settled yet.")
    files = folder_fingerprint(settings.statements)
    # A file that was refused because its month was not settled is tried again once another is.
    still = once_still(
        context, "statements", settings.statements, files and f"{files} {month}", settings.quiet_seconds
    )
    return still if isinstance(still, dg.SkipReason) else still.request()
