"""The sensor that follows the extracts, and with it all that starts a run or follows one."""

import dagster as dg

from capsettle import Warehouse
from capsettle.scheduling import Settings, folder_fingerprint, read_settings

from .alerting import run_failed, tick_failed
from .jobs import settle_month, settle_range
from .partitions import BILLING_PERIODS, months_in, periods_of, published_month, range_tags
from .quiet import once_still
from .schedule import statement_days

__all__ = ["extracts_changed", "run_failed", "settle_month", "settle_range", "statement_days", "tick_failed"]


@dg.sensor(job=settle_month, minimum_interval_seconds=30, default_status=dg.DefaultSensorStatus.RUNNING)
def extracts_changed(context: dg.SensorEvaluationContext) -> dg.RunRequest | dg.SkipReason:
    """Settles again when the extracts have changed and then stayed still. It never issues."""
    settings = read_settings()
    folder = settings.extracts_folder()
    still = once_still(context, "extracts", folder, folder_fingerprint(folder), settings.quiet_seconds)
    if isinstance(still, dg.SkipReason):
        return still
    months = _months_in_hand(context.instance, settings)
    if not months:
        return dg.SkipReason("No month has been settled yet. Materialize one, or wait for a statement day.")
    return still.request(range_tags(min(months), max(months)))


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
