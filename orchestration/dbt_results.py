"""What dbt did in a step, as Dagster's events: only a table that was built and published is materialized."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

import dagster as dg

from capsettle import Outcome, Refusal, Warehouse

from .graph import asset_key, is_asset
from .reporting import LoggedProgress

_Contents = dict[dg.AssetKey, tuple[str, int | None]]


class DbtResults(LoggedProgress):
    """Make it before the run, and pass it as the run's progress. `checks` are by dbt's id."""

    def __init__(
        self,
        context: dg.AssetExecutionContext,
        warehouse: Warehouse,
        tables: Sequence[dg.AssetSpec],
        checks: Mapping[str, dg.AssetCheckSpec],
    ):
        super().__init__(context)
        self._context, self._warehouse, self._tables, self._checks = context, warehouse, tables, checks
        self._outcomes: dict[str, Outcome] = {}
        self._before = self._contents()

    def finished(self, outcome: Outcome) -> None:
        self._outcomes[outcome.id] = outcome

    def dbt_message(self, text: str) -> None:
        self._context.log.debug(text)

    def of_published_run(self) -> Iterator[Any]:
        """One of capsettle's tables that was up to date is only observed."""
        built = {
            asset_key(key): each
            for key, each in self._outcomes.items()
            if is_asset(key) and each.status == "built"
        }
        contents = self._contents()
        for spec in self._tables:
            if spec.key not in self._context.selected_asset_keys:
                continue
            version, rows = contents.get(spec.key, (None, None))
            outcome = built.get(spec.key)
            rows = outcome.rows if outcome else rows
            metadata: dict[str, Any] = {} if rows is None else {"dagster/row_count": rows}
            if outcome:
                metadata["Execution Duration"] = outcome.seconds
            is_loaded = "dbt" not in spec.kinds and contents.get(spec.key) != self._before.get(spec.key)
            if outcome or is_loaded:
                # With its content as its version, what an unchanged table feeds is not shown as out of date.
                data_version = dg.DataVersion(version) if version else None
                yield dg.MaterializeResult(asset_key=spec.key, metadata=metadata, data_version=data_version)
            elif spec.key in contents:
                self._context.log_event(
                    dg.AssetObservation(spec.key, "Up to date, so not built.", metadata=metadata)
                )

    def test_results(self, *statuses: str) -> Iterator[dg.AssetCheckResult]:
        """Of the selected tests that ran, and ended in one of these ways."""
        for key, spec in self._checks.items():
            outcome = self._outcomes.get(key)
            if outcome and outcome.status in statuses and spec.key in self._context.selected_asset_check_keys:
                yield dg.AssetCheckResult(
                    asset_key=spec.asset_key,
                    check_name=spec.name,
                    passed=outcome.status == "passed",
                    severity=dg.AssetCheckSeverity["WARN" if outcome.status == "warned" else "ERROR"],
                    metadata={
                        "Execution Duration": outcome.seconds,
                        **({} if outcome.rows is None else {"failing_rows": outcome.rows}),
                        **(
                            {"found": dg.MetadataValue.text(outcome.message.strip())}
                            if outcome.message
                            else {}
                        ),
                    },
                )

    def _contents(self) -> _Contents:
        """The run itself reports a warehouse that cannot be read."""
        with suppress(Refusal):
            digests = self._warehouse.query("select name, content, row_count from staging.digests")
            return {dg.AssetKey(name.split(".")): (content, rows) for name, content, rows in digests}
        return {}
