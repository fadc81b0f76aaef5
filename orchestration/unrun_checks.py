"""Keeps the checks that a failed run never reached from showing as failed."""

import dagster as dg

# Dagster has no public way to do this, so pyproject.toml pins it exactly.
from dagster._core.storage.event_log.schema import AssetCheckExecutionsTable
from dagster._core.storage.event_log.sql_event_log import SqlEventLogStorage


@dg.failure_hook
def withdraw_unrun_checks(context: dg.HookContext) -> None:
    """Dagster notes each of a run's checks as planned, and shows one that is still so as failed if the run fails.

    Without that note, the check shows its last real result.
    """
    storage, executions = context.instance.event_log_storage, AssetCheckExecutionsTable
    if isinstance(storage, SqlEventLogStorage):
        with storage.index_connection() as connection:
            connection.execute(
                executions.delete().where(
                    executions.c.run_id == context.run_id, executions.c.execution_status == "PLANNED"
                )
            )
