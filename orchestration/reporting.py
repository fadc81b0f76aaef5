"""Progress and checks' outcomes, as Dagster shows them."""

import warnings
from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

import dagster as dg

# Dagster has no public way to tie a check to one month of a run of many, so pyproject.toml pins it exactly.
from dagster._core.definitions.asset_checks.asset_check_evaluation import (
    AssetCheckEvaluationTargetMaterializationData,
)

from capsettle import Progress, Stopped, Warehouse
from capsettle.scheduling import Check, Outcome


class LoggedProgress(Progress):
    def __init__(self, context: dg.AssetExecutionContext):
        self._log = context.log

    def stage(self, name: str) -> None:
        self._log.info(name)


def check_spec(check: Check, asset: dg.AssetKey, periods: dg.PartitionsDefinition[str]) -> dg.AssetCheckSpec:
    with warnings.catch_warnings(action="ignore", category=dg.PreviewWarning):
        return dg.AssetCheckSpec(
            check.name,
            asset=asset,
            description=check.description,
            blocking=check.is_blocking,
            partitions_def=periods,
        )


def evaluations(
    context: dg.AssetExecutionContext,
    asset: dg.AssetKey,
    period: str,
    outcomes: Sequence[Outcome],
    *,
    may_block: bool = True,
) -> list[dg.AssetCheckEvaluation]:
    """Not `AssetCheckResult`s, which in a run over several months belong to no month."""
    target = _last_materialization(context, asset, period)
    return [
        dg.AssetCheckEvaluation(
            asset_key=asset,
            check_name=outcome.check.name,
            partition=period,
            passed=not outcome.count,
            blocking=outcome.check.is_blocking,
            severity=dg.AssetCheckSeverity["ERROR" if outcome.check.is_blocking and may_block else "WARN"],
            description=_description(outcome, period),
            metadata={
                "failing_rows": dg.MetadataValue.int(outcome.count),
                **({"rows": table(outcome.rows)} if outcome.rows else {}),
            },
            target_materialization_data=target,
        )
        for outcome in outcomes
    ]


def check_outputs(context: dg.AssetExecutionContext) -> list[dg.Output[None]]:
    """Tells the later steps that this one's checks were evaluated, as `AssetCheckResult`s would."""
    return [
        dg.Output(None, name)
        for name, spec in context.assets_def.check_specs_by_output_name.items()
        if spec.partitions_def and spec.key in context.selected_asset_check_keys
    ]


def built_tables(
    context: dg.AssetExecutionContext, specs: Sequence[dg.AssetSpec], warehouse: Path
) -> list[dg.MaterializeResult[None]]:
    """The selected ones of `specs`, with a table's number of rows, for a step of one's own that built them all."""
    with Warehouse(warehouse).connect() as connection:
        tables = connection.execute("select schema_name, table_name from duckdb_tables()").fetchall()

        def metadata(key: dg.AssetKey) -> dict[str, int] | None:
            if tuple(key.path) not in tables:
                return None
            [(rows,)] = connection.execute(f"select count(*) from {'.'.join(key.path)}").fetchall()
            return {"dagster/row_count": rows}

        return [
            dg.MaterializeResult(asset_key=spec.key, metadata=metadata(spec.key))
            for spec in specs
            if spec.key in context.selected_asset_keys
        ]


def table(rows: Sequence[Mapping[str, Any]]) -> dg.TableMetadataValue:
    """Not Markdown, so that users' text stays text. Columns that are blank throughout are left out."""
    names = [name for name in rows[0] if any(row[name] is not None for row in rows)]
    return dg.MetadataValue.table(
        [dg.TableRecord({name: text(row[name]) for name in names}) for row in rows],
        dg.TableSchema([dg.TableColumn(name) for name in names]),
    )


def text(value: object) -> str:
    """Dagster has no decimals, and no float touches money."""
    return "" if value is None else f"{value:,f}" if isinstance(value, Decimal) else str(value)


def failure(stopped: Stopped) -> dg.Failure:
    return dg.Failure(str(stopped), {"problems": " ".join(stopped.counts)}, allow_retries=False)


def found_warehouse_busy(instance: dg.DagsterInstance, run: dg.DagsterRun) -> bool:
    """Whether the run failed, and only because a client or another writer had the file."""
    codes = set()
    for entry in instance.all_logs(run.run_id, of_type=dg.DagsterEventType.STEP_FAILURE):
        told = entry.get_dagster_event().step_failure_data.user_failure_data
        codes.add(told.metadata["problems"].value if told and "problems" in told.metadata else None)
    return bool(codes) and codes <= {"warehouse_held", "warehouse_locked"}


def _description(outcome: Outcome, period: str) -> str:
    if not outcome.count:
        return f"{period}: {outcome.remark or 'Passed.'}"
    shown = f" The first {len(outcome.rows)} are listed." if len(outcome.rows) < outcome.count else ""
    return f"{period}: {outcome.count:,} {'row fails' if outcome.count == 1 else 'rows fail'}.{shown}"


def _last_materialization(
    context: dg.AssetExecutionContext, asset: dg.AssetKey, period: str
) -> AssetCheckEvaluationTargetMaterializationData | None:
    """Dagster shows a month's check only while it points at that month's latest materialization."""
    found = context.instance.fetch_materializations(
        dg.AssetRecordsFilter(asset, asset_partitions=[period]), 1
    )
    for record in found.records:
        return AssetCheckEvaluationTargetMaterializationData(
            storage_id=record.storage_id, run_id=record.run_id, timestamp=record.timestamp
        )
    return None
