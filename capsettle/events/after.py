"""The morning after: what each resource and site delivered, and what is at stake."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path

from capsettle.events import files, inputs
from capsettle.events.capacity_tests import VERDICT_MODELS, count_the_days_tests, verdicts
from capsettle.events.desk import Desk, listed
from capsettle.events.results import Estimate, EventHour, EventReview, ResourceResult, SiteResult, Verdict
from capsettle.events.season import settle_seasons
from capsettle.forecast import suppose_notices
from capsettle.pipeline import Progress, loaded_draft
from capsettle.problems import Problem, Refusal
from capsettle.rows import Rows

_MODELS = ("event_hours", "site_records", "meter_estimates", *VERDICT_MODELS)
# The worst first.
_OUTCOMES = (
    *("failed", "gaps", "short", "unread", "unjudged"),
    *("passed", "followed", "measured", "excused", "unmeasured"),
)

_EVENTS = """(
    select resource_id, trading_date, coalesce(kind, 'capacity_test') as kind, is_excused, notice_date,
        is_entered
    from raw.activations
    full join (select resource_id, test_date as trading_date, notice_date, true as is_entered from raw.capacity_tests)
        using (resource_id, trading_date)
)"""
# An earlier test may have cut the obligation.
_NEEDED = """trading_date = '{day}' or (
    kind = 'capacity_test' and trading_date < '{day}'
    and obligation_period = (select obligation_period from reference.calendar where trading_date = '{day}')
)"""
_UNREAD = """
select resource_id from variables.measured_activations where trading_date = $day
except
select resource_id from findings.site_hours
where trading_date = $day and not is_adjustment_hour and (is_complete or mwh <> 0)
"""
_ESTIMATES = """
create table main.day_estimates as
select distinct on (gaps.resource_id, meter_id, trading_date, hour_ending, interval_number)
    estimates.* replace (gaps.resource_id as resource_id),
    removed.source_file as correction_file, removed.source_line as correction_line
from marts.meter_estimates as estimates
inner join findings.event_exceptions as gaps using (meter_id, trading_date, hour_ending)
left join (from raw.meter_corrections where quality = 'missing') as removed
    using (meter_id, trading_date, hour_ending)
where gaps.event_date = $day and gaps.kind = 'gap' and gaps.resource_id in {resources}
order by removed."interval" is distinct from interval_number, removed.source_file, removed.source_line
"""
# A dead meter would look like the best.
_WORST_FIRST = """
hours_measured = hours,
meter_id not in (select meter_id from findings.event_exceptions where event_date = $day and kind = 'dead'),
delivered_mw - coalesce(nominated_mw, 0) nulls first, meter_id
"""


def review_event(
    extracts: Path,
    day: date,
    *,
    resources: Sequence[str] = (),
    estimates_file: Path | None = None,
    measurements_folder: Path | None = None,
    warehouse: Path | None = None,
    progress: Progress | None = None,
) -> EventReview:
    """Of `resources`, or of all that were activated or tested on `day`. `warehouse` is only read, to save time."""
    progress = progress or Progress()
    if estimates_file:
        files.refuse_unfit(estimates_file, extracts)
    with loaded_draft(extracts, warehouse, progress) as work:
        desk = Desk(work, day)
        inputs.refuse_unknown(desk, resources)
        events = _events(desk, resources)
        names = [name for name, *_ in events]

        progress.stage("Measuring")
        desk.reach(day)
        desk.measure_only(names, _NEEDED.format(day=day))
        findings = inputs.build_and_vet(desk, names, *_MODELS)
        desk.narrow("capacity_tests")
        count_the_days_tests(desk, even_if_noticed_later=True)
        suppose_notices(desk.connection)
        desk.build(*_MODELS, *(["resource_measurements"] if measurements_folder else []))
        results = _results(desk, events)
        estimates = _estimates(desk, [each.resource_id for each in results if each.outcome != "unread"])
        measurements = files.measurements(desk, names, measurements_folder, extracts)

        estimated = {each.resource_id for each in estimates}
        at_stake = [
            each
            for each in results
            if each.resource_id in estimated
            or (each.test and (each.test.is_failed or each.test.has_shortfall))
        ]
        if at_stake:
            progress.stage("Settling the season")
            settle_seasons(desk, extracts, at_stake, bool(estimates))
    written = files.write(estimates, estimates_file, measurements)
    return EventReview(day, sorted(results, key=_most_at_stake), estimates, findings, written)


_Event = tuple[str, str, bool | None, date | None, bool | None]


def _events(desk: Desk, resources: Sequence[str]) -> list[_Event]:
    asked = f"resource_id in {listed(resources)}" if resources else "true"
    events: list[_Event] = desk.rows(
        f"select * exclude (trading_date) from {_EVENTS} where trading_date = $day and {asked}"
    )
    idle = sorted(set(resources) - {name for name, *_ in events})
    if idle or not events:
        nearest = desk.rows(
            f"select distinct trading_date from {_EVENTS} where {f'resource_id in {listed(idle)}' if idle else 'true'} "
            "order by abs(trading_date - $day), trading_date limit 3"
        )
        days = ", ".join(sorted(str(day) for (day,) in nearest))
        message = f"The extracts have no activation or test{f' of {idle[0]}' if idle else ''} on {desk.day}."
        fix = "To look ahead to one, give its hours, such as --hours 17-20. After one, add it to activations."
        raise Refusal(Problem("no_event", message + (days and f" The nearest: {days}."), fix))
    return events


def _results(desk: Desk, events: Sequence[_Event]) -> list[ResourceResult]:
    hours = desk.by_resource(EventHour, "from marts.event_hours where trading_date = $day")
    sites = desk.by_resource(SiteResult, "from marts.site_records where trading_date = $day", _WORST_FIRST)
    tests, exceptions = verdicts(desk), inputs.exceptions(desk, is_over=True)
    on_outage, baseline_days = inputs.meters_on_outage(desk), inputs.baseline_days(desk)
    unread, no_bids_since = {name for (name,) in desk.rows(_UNREAD)}, inputs.no_bids_since(desk)
    results = []
    for name, kind, is_excused, notice_date, is_entered in events:
        test, amounts = tests.get(name), [hour.amount for hour in hours[name]]
        known = [amount for amount in amounts if amount is not None]
        outcome = _outcome(kind, hours[name], test, bool(is_excused), name in unread)
        results.append(
            ResourceResult(
                resource_id=name,
                kind=kind,
                outcome=outcome,
                notice_date=notice_date,
                amount=sum(known, Decimal("0.00")) if known == amounts else None,
                hours=hours[name],
                sites=sites[name],
                meters_on_outage=on_outage[name],
                baseline_days=baseline_days.get(name),
                no_bids_since=no_bids_since.get(name),
                exceptions=exceptions[name],
                is_entered=bool(is_entered),
                test=None if outcome == "unread" else test,
            )
        )
    return results


def _outcome(
    kind: str, hours: Sequence[EventHour], test: Verdict | None, is_excused: bool, is_unread: bool
) -> str:
    if test and (test.result or test.basis != "measurement_missing" or not is_unread):
        return "failed" if test.is_failed else "passed"
    for outcome, applies in (
        ("unmeasured", not hours),
        ("unread", is_unread),
        ("unjudged", kind == "capacity_test" or any(hour.lacks for hour in hours)),
        ("gaps", any(hour.is_missing for hour in hours)),
        ("excused", is_excused),
        ("short", any(hour.is_failed for hour in hours)),
        ("measured", all(hour.is_failed is None for hour in hours)),
    ):
        if applies:
            return outcome
    return "followed"


def _estimates(desk: Desk, resources: Sequence[str]) -> Rows[Estimate]:
    desk.rows(_ESTIMATES.format(resources=listed(resources)))
    found = desk.by_resource(Estimate, "from main.day_estimates where trading_date <= $day")
    return Rows.of(Estimate, (each for own in found.values() for each in own))


def _most_at_stake(result: ResourceResult) -> tuple[Decimal, int, str]:
    season = result.season
    dollars = max(abs(season.test_cost), abs(season.rests_on_gaps)) if season else Decimal()
    return -dollars, _OUTCOMES.index(result.outcome), result.resource_id
