"""The day before: the baselines as they stand, and what the enrolled sites have delivered so far."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from capsettle.events import inputs
from capsettle.events.desk import Desk, listed
from capsettle.events.results import BaselineHour, EventPreview, ResourceOutlook, SiteOutlook
from capsettle.forecast import suppose_notices
from capsettle.pipeline import FindingGroup, Progress, loaded_draft
from capsettle.problems import Problem, Refusal
from capsettle.rows import Rows

_HDR = "resource_type in ('hdr_ci', 'hdr_residential')"
_TARGETS = """
select distinct resource_id, resource_type, cco_mw, cicap_mw, pass_mw, shortfall_mw
from marts.event_targets where trading_date = $day order by all
"""
# A site takes its record along when it moves between a participant's resources.
_SITES = """
select
    sites.resource_id, sites.meter_id, nomination,
    baseline, coalesce(events_so_far, 0), coalesce(doubtful_so_far, 0), worst_mw, median_mw, last_mw
from (
    select resource_id, meter_id,
        list((hour_ending, standard_mwh, lowest_baseline_mwh, highest_baseline_mwh) order by hour_ending) as baseline
    from findings.site_hours where trading_date = $day and not is_adjustment_hour and not is_control group by all
) as sites
inner join raw.resources using (resource_id)
left join (
    select distinct on (participant_id, meter_id) * from marts.site_records where trading_date < $day
    order by trading_date desc, resource_id desc
) using (participant_id, meter_id)
left join (
    select meter_id, nominated_mw as nomination from raw.contributor_terms
    where first_date <= $day
    qualify first_date = max(first_date) over (partition by meter_id) and coalesce(last_date, $day) >= $day
) using (meter_id)
where resource_type = 'hdr_ci'
order by median_mw - coalesce(nomination, 0), sites.meter_id
"""
_UNREAD_DAYS = """
select resource_id, list(measured_date order by measured_date) from (
    select resource_id, measured_date from variables.meter_consumption
    where trading_date = $day and measured_date < $day group by all having not bool_or(is_complete or mwh <> 0)
) group by all
"""


def preview_event(
    extracts: Path,
    day: date,
    first_hour: int,
    last_hour: int,
    *,
    resources: Sequence[str] = (),
    warehouse: Path | None = None,
    progress: Progress | None = None,
) -> EventPreview:
    """Of `resources`, or of every HDR with an obligation on `day`. Nothing read on that day or later is used."""
    if not 1 <= first_hour <= last_hour <= 24:
        fix = "Give the first and the last hour ending, from 1 to 24, such as 17-20."
        raise Refusal(
            Problem("invalid_hours", "These are no hours of a day.", fix, value=f"{first_hour}-{last_hour}")
        )
    progress = progress or Progress()
    with loaded_draft(extracts, warehouse, progress) as work:
        desk = Desk(work, day)
        inputs.refuse_unknown(desk, resources)
        asked = f"resource_id in {listed(resources)}" if resources else "true"
        names = _names(desk, f"{_HDR} and {asked}")
        owners = f"(select participant_id from raw.resources where resource_id in {listed(names)})"

        progress.stage("Measuring earlier events")
        desk.reach(desk.value("select max(trading_date) from raw.activations where trading_date < ?", day))
        desk.measure_only(_names(desk, f"{_HDR} and participant_id in {owners}"), f"trading_date < '{day}'")
        findings = inputs.build_and_vet(desk, names, "site_records", "daily_cco")
        # What the day itself lacks is no news beforehand.
        findings = Rows.of(FindingGroup, (each for each in findings if each.severity != "error"))
        desk.narrow("capacity_tests", f"test_date < '{day}'")
        suppose_notices(desk.connection)
        desk.build("daily_cco")

        progress.stage("Measuring the baselines")
        desk.frozen.add("daily_cco")
        desk.reach(day)
        _suppose_activations(desk, names, first_hour, last_hour)
        desk.spare_offers(names)
        desk.keep_activations(f"resource_id in {listed(names)} and trading_date = '{day}'")
        desk.read_meters()
        desk.build("event_targets", "event_exceptions")
        outlooks = _outlooks(desk)
        _refuse_unless_obligated(day, resources, [each.resource_id for each in outlooks])
        is_in_window = desk.value(
            "select is_business_day and ? >= first_window_hour and ? <= last_window_hour "
            "from reference.calendar where trading_date = ?",
            *(first_hour, last_hour, day),
        )
    return EventPreview(day, first_hour, last_hour, is_in_window, outlooks, findings)


def _names(desk: Desk, condition: str) -> list[str]:
    query = f"select resource_id from raw.resources where {condition}"
    return [name for (name,) in desk.connection.execute(query).fetchall()]


def _suppose_activations(desk: Desk, resources: Sequence[str], first_hour: int, last_hour: int) -> None:
    desk.narrow("activations", f"trading_date < '{desk.day}'")
    desk.rows(
        "insert into raw.activations by name select resource_id, $day as trading_date, "
        f"{first_hour:d} as first_hour, {last_hour:d} as last_hour, 'capacity_test' as kind, false as is_excused "
        f"from raw.resources where resource_id in {listed(resources)}"
    )


def _refuse_unless_obligated(day: date, asked: Sequence[str], found: Sequence[str]) -> None:
    fix = "Check the date. Only hourly demand response has a baseline to look ahead to."
    if lacking := [name for name in asked if name not in found]:
        message = f"It is no hourly demand response resource with an obligation on {day}."
        raise Refusal(Problem("no_obligation", message, fix, value=lacking[0]))
    if not found:
        raise Refusal(
            Problem("no_obligation", f"No hourly demand response resource has an obligation on {day}.", fix)
        )


def _outlooks(desk: Desk) -> list[ResourceOutlook]:
    baselines = desk.by_resource(BaselineHour, "from marts.event_targets where trading_date = $day")
    exceptions, on_outage = inputs.exceptions(desk, is_over=False), inputs.meters_on_outage(desk)
    baseline_days, unread_days = inputs.baseline_days(desk), dict(desk.rows(_UNREAD_DAYS))
    no_bids_since = inputs.no_bids_since(desk)
    sites: dict[str, list[SiteOutlook]] = defaultdict(list)
    for resource, meter, nominated_mw, hours, *record in desk.rows(_SITES):
        baseline = [BaselineHour(*hour) for hour in hours]
        sites[resource].append(SiteOutlook(meter, nominated_mw, baseline, *record))
    outlooks = []
    for name, resource_type, cco_mw, cicap_mw, pass_mw, shortfall_mw in desk.rows(_TARGETS):
        known = Rows.of(SiteOutlook, (site for site in sites[name] if site.events))
        outlooks.append(
            ResourceOutlook(
                *(name, resource_type, cco_mw, cicap_mw, pass_mw, shortfall_mw),
                baseline=baselines[name],
                baseline_days=baseline_days.get(name),
                no_bids_since=no_bids_since.get(name),
                unread_days=unread_days.get(name, []),
                sites=known,
                sites_without_history=Rows.of(SiteOutlook, (site for site in sites[name] if not site.events)),
                meters_on_outage=on_outage[name],
                exceptions=exceptions[name],
                worst_mw=_total([site.worst_mw for site in known]),
                median_mw=_total([site.median_mw for site in known]),
                last_mw=_total([site.last_mw for site in known]),
            )
        )
    return outlooks


def _total(values: Sequence[Any]) -> Decimal | None:
    return sum(values, Decimal()) if values else None
