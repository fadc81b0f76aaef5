"""A month's statement, which a run issues only when it is asked to."""

from collections.abc import Iterator
from typing import Any

import dagster as dg

from capsettle import KINDS, NotIssued, Stopped, Warehouse
from capsettle.scheduling import (
    READY_TO_ISSUE,
    Outcome,
    Settings,
    outcome_in,
    outcome_of_problems,
    read_settings,
    versions_made,
)

from .billing_period import BILLING_PERIOD, refuse_unsettled
from .partitions import BILLING_PERIODS, months_in, periods_asked
from .reporting import check_outputs, check_spec, evaluations, failure, text
from .unrun_checks import withdraw_unrun_checks

STATEMENT = dg.AssetKey("statement")


class Issuing(dg.Config):
    issue: bool = False
    accept_warnings: bool = False
    # The version that is due. Below it, the next is issued even if nothing changed; at or above it, none is.
    due_version: int | None = None
    # From the schedule: only these months are issued, each up to its version.
    due_versions: dict[str, int] = {}  # noqa: RUF012
    reason: str | None = None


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
    hooks={withdraw_unrun_checks},
)
def statement(context: dg.AssetExecutionContext, config: Issuing) -> Iterator[Any]:
    settings, periods = read_settings(), periods_asked(context)
    is_selected = STATEMENT in context.selected_asset_keys
    held: dict[str, NotIssued] = {}
    try:
        for period in periods if config.issue and is_selected else []:
            try:
                _issue(context, settings, period, config)
            except NotIssued as stopped:
                # One month that is held back does not keep the later ones waiting.
                held[period] = stopped
        with Warehouse(settings.warehouse).connect(needs_results=True) as connection:
            refuse_unsettled(connection, periods)
            outcomes = {
                period: outcome_in(connection, READY_TO_ISSUE, period)
                for period in periods or months_in(connection)
            }
    except Stopped as stopped:
        raise failure(stopped) from None

    if held:
        yield from _report_held_back(context, settings, held, outcomes)
        reasons = [f"{period}: {stopped}" for period, stopped in held.items()]
        raise dg.Failure("\n\n".join([f"Held back: {', '.join(held)}.", *reasons]), allow_retries=False)
    if is_selected:
        for period in periods:
            context.add_asset_metadata(_last_version(settings, period), STATEMENT, period)
        yield dg.MaterializeResult(asset_key=STATEMENT)
    for period, outcome in outcomes.items():
        yield from evaluations(context, STATEMENT, period, [outcome], may_block=False)
    yield from check_outputs(context)


def _issue(context: dg.AssetExecutionContext, settings: Settings, period: str, config: Issuing) -> None:
    kinds: list[str | None] = [None]
    if config.due_versions or config.due_version is not None:
        made = versions_made(settings.warehouse).get(period, 0)
        due = config.due_versions.get(period, min(config.due_version or 0, made + 1))
        kinds = [KINDS[min(before, len(KINDS) - 1)] for before in range(made, due)]
    if not kinds:
        context.log.info(f"No statement of {period} is outstanding.")
    source = f"Dagster{' on schedule' if config.due_versions else ''}, run {context.run.run_id}"
    for kind in kinds:
        new = Warehouse(settings.warehouse).issue(
            period,
            kind=kind,
            accept_warnings=config.accept_warnings,
            wait_seconds=settings.wait_seconds,
            reason=f"{config.reason} ({source})" if config.reason else source,
        )
        context.log.info(
            f"Issued version {new.version} ({new.kind}) of {period}."
            if new
            else f"Nothing has changed since the last statement of {period}, so nothing was issued."
        )


def _report_held_back(
    context: dg.AssetExecutionContext,
    settings: Settings,
    held: dict[str, NotIssued],
    outcomes: dict[str, Outcome],
) -> Iterator[Any]:
    """A step that fails has no result, so each of its other months is recorded by itself."""
    for period, outcome in outcomes.items():
        if stopped := held.get(period):
            refused = outcome_of_problems(READY_TO_ISSUE, stopped, list(stopped.counts))
            yield from evaluations(context, STATEMENT, period, [refused])
        else:
            yield dg.AssetMaterialization(
                STATEMENT, partition=period, metadata=_last_version(settings, period)
            )
            yield from evaluations(context, STATEMENT, period, [outcome], may_block=False)


def _last_version(settings: Settings, period: str) -> dict[str, Any]:
    versions = Warehouse(settings.warehouse).statements(period)
    if not versions:
        is_lost = Warehouse(settings.warehouse).lost_statements(period)
        return {"status": "issued, and lost" if is_lost else "draft, not issued"}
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
