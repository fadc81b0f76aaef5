"""A month's statement, which a run issues only when it is asked to."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from capsettle import KINDS, NotIssued, Stopped, Warehouse
from capsettle.scheduling import READY_TO_ISSUE, Settings, outcome_in, outcome_of_problems, read_settings

from .billing_period import BILLING_PERIOD, refuse_unsettled
from .partitions import BILLING_PERIODS, months_in, periods_asked
from .reporting import check_outputs, check_spec, evaluations, failure, text

STATEMENT = dg.AssetKey("statement")


class Issuing(dg.Config):
    issue: bool = False
    accept_warnings: bool = False
    # The version that is due. Below it, the next is issued even if nothing changed; at or above it, none is.
    due_version: int | None = None


@dg.multi_asset(
    specs=[
        dg.AssetSpec(
            STATEMENT,
            deps=[BILLING_PERIOD],
            description="A month's statement. It stays a draft until someone, or the schedule, issues it.",
            group_name="billing",
        )
    ],
    check_specs=[check_spec(READY_TO_ISSUE, STATEMENT, BILLING_PERIODS)],
    partitions_def=BILLING_PERIODS,
    backfill_policy=dg.BackfillPolicy.single_run(),
    can_subset=True,
)
def statement(context: dg.AssetExecutionContext, config: Issuing) -> Iterator[Any]:
    settings, periods = read_settings(), periods_asked(context)
    is_selected = STATEMENT in context.selected_asset_keys
    try:
        for period in periods if config.issue and is_selected else []:
            try:
                context.log.info(_issue(settings, period, config))
            except NotIssued as stopped:
                outcome = outcome_of_problems(READY_TO_ISSUE, stopped, list(stopped.counts))
                yield from evaluations(context, STATEMENT, period, [outcome])
                raise
        with Warehouse(settings.warehouse).connect(needs_results=True) as connection:
            refuse_unsettled(connection, periods)
            outcomes = {
                period: outcome_in(connection, READY_TO_ISSUE, period)
                for period in periods or months_in(connection)
            }
    except Stopped as stopped:
        raise failure(stopped) from None

    if is_selected:
        for period in periods:
            context.add_asset_metadata(_last_version(settings, period), STATEMENT, period)
        yield dg.MaterializeResult(asset_key=STATEMENT)
    for period, outcome in outcomes.items():
        yield from evaluations(context, STATEMENT, period, [outcome], may_block=False)
    yield from check_outputs(context)


def _issue(settings: Settings, period: str, config: Issuing) -> str:
    kind = None
    if config.due_version is not None:
        issued = len(Warehouse(settings.warehouse).statements(period))
        if issued >= config.due_version:
            return f"Version {config.due_version} of {period} has been issued already."
        kind = KINDS[min(issued, len(KINDS) - 1)]
    new = Warehouse(settings.warehouse).issue(
        period,
        kind=kind,
        accept_warnings=config.accept_warnings,
        wait_seconds=settings.wait_seconds,
    )
    if new is None:
        return f"Nothing has changed since the last statement of {period}, so nothing was issued."
    return f"Issued version {new.version} ({new.kind}) of {period}."


def _last_version(settings: Settings, period: str) -> dict[str, Any]:
    versions = Warehouse(settings.warehouse).statements(period)
    if not versions:
        return {"status": "draft, not issued"}
    last = versions[-1]
    return {
        "status": last.kind,
        "version": last.version,
        "issued_at": f"{last.issued_at:%Y-%m-%d %H:%M} UTC",
        "lines": last.line_count,
        "net": text(last.total),
        "adjustment": text(last.adjustment),
        "rule_sets": ", ".join(map(str, last.rule_sets)),
        "has_accepted_warnings": last.has_accepted_warnings,
    }
