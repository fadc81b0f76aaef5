"""Running the real definitions in this process, and reading what they reported."""

import dagster as dg

from orchestration.service import defs

# These only read the warehouse or issue from it, which saves a build.
READING = ["billing_period", "statement"]


def materialize(first, last=None, *, only=None, config=None, instance=None, job="settle_month", tags=None):
    span = {"dagster/asset_partition_range_start": first, "dagster/asset_partition_range_end": last}
    return (
        defs.get_repository_def()
        .get_job(job)
        .execute_in_process(
            partition_key=None if last else first,
            tags={**(tags or {}), **(span if last else {})},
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


def execute_checks(job, asset, names, instance=None):
    """As "Execute all" does, for no period."""
    keys = {dg.AssetCheckKey(dg.AssetKey(asset), name) for name in names}
    subset = (
        defs.get_repository_def().get_job(job).get_subset(asset_selection=set(), asset_check_selection=keys)
    )
    return subset.execute_in_process(instance=instance, raise_on_error=False)


def shown(instance, period):
    """The status that Dagster's pages give each check of the period that has one."""
    graph = defs.resolve_asset_graph()
    keys = [(key, graph.get(key).partitions_def) for key in graph.asset_check_keys]
    return {
        key.to_user_string(): status.value
        for key, state in instance.event_log_storage.get_asset_check_state(keys).items()
        for status, subset in state.subsets.items()
        if (period in subset.subset_value if subset.is_partitioned else subset.value)
    }
