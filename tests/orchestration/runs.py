"""Running the real definitions in this process, and reading what they reported."""

import dagster as dg

from orchestration.service import defs

# These only read the warehouse or issue from it, which saves a build.
READING = ["billing_period", "statement"]


def materialize(first, last=None, *, only=None, config=None, instance=None, job="settle_month"):
    span = {"dagster/asset_partition_range_start": first, "dagster/asset_partition_range_end": last}
    return (
        defs.get_repository_def()
        .get_job(job)
        .execute_in_process(
            partition_key=None if last else first,
            tags=span if last else None,
            asset_selection=only and [dg.AssetKey.from_user_string(name) for name in only],
            run_config=config,
            instance=instance,
            raise_on_error=False,
        )
    )


def issuing(**options):
    return {"ops": {"statement": {"config": {"issue": True, **options}}}}


def checks_of(result, period):
    return {
        each.check_name: each for each in result.get_asset_check_evaluations() if each.partition == period
    }


def failed(result, period):
    return {name: each.severity.value for name, each in checks_of(result, period).items() if not each.passed}


def rows_of(result, period, check):
    return [record.data for record in checks_of(result, period)[check].metadata["rows"].records]


def metadata_of(result, asset):
    """By period."""
    return {
        event.partition: {name: entry.value for name, entry in event.materialization.metadata.items()}
        for event in result.get_asset_materialization_events()
        if event.asset_key.to_user_string() == asset
    }


def reason_of(result):
    [event] = result.get_step_failure_events()
    return event.step_failure_data.user_failure_data.description
