"""What both views of an event say of its inputs: the names asked for, the findings, and the meters."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from difflib import get_close_matches

from capsettle.events.desk import Desk, listed
from capsettle.events.results import MeterException
from capsettle.pipeline import FindingGroup, finding_groups, sampled_findings
from capsettle.problems import Problem, Refusal
from capsettle.rows import Rows

# `run` refuses these, but on the morning after they are only not in yet.
_STILL_TO_COME = ("missing_schedule", "missing_emergency_price", "unmeasurable_test")

_EXCEPTIONS = """
select distinct on (resource_id, meter_id, trading_date, hour_ending, kind) *
from findings.event_exceptions left join ({estimates}) using (resource_id, meter_id, trading_date, hour_ending, kind)
where event_date = $day and {condition}
order by used_for, event_hour
"""
_ESTIMATES = """
select
    resource_id, meter_id, trading_date, hour_ending, 'gap' as kind, kwh as estimate_kwh, method as estimate_method
from findings.gap_estimates
"""
_NO_ESTIMATES = """
select resource_id, meter_id, trading_date, hour_ending, kind, null as estimate_kwh, null as estimate_method
from findings.event_exceptions where false
"""
_NO_BIDS_SINCE = """
select resource_id, min(baseline_date) from (
    from variables.baseline_days where trading_date = $day
    qualify baseline_date > coalesce(max(baseline_date) filter (is_kept) over (partition by resource_id), '2000-01-01')
) where reason = 'no_bid' group by all
"""
_FINDINGS = """(
    from findings.event_findings
    where (resource_id in {resources}) is not false and (billing_period = '{day:%Y-%m}') is not false
        and (code not in ('lfda_to_come', 'outage_not_in_readings', 'outage_not_valid') or contains(message, '{day}'))
    union all by name
    select *, null::varchar as billing_period, null::varchar as resource_id from raw.load_findings
    where severity = 'warning' and code <> 'extract_emptied'
)"""


def refuse_unknown(desk: Desk, resources: Sequence[str]) -> None:
    known = [name for (name,) in desk.connection.execute("select resource_id from raw.resources").fetchall()]
    for name in resources:
        if name not in known:
            nearest = get_close_matches(name.upper(), known, cutoff=0)
            fix = f"Name one such as {' or '.join(nearest)}." if known else "Add the extract resources."
            raise Refusal(Problem("unknown_resource", "No resource has this name.", fix, value=name))


def build_and_vet(desk: Desk, resources: Sequence[str], *models: str) -> Rows[FindingGroup]:
    """Refuses bad input as `run` does. Returns what else bears on these resources' event."""
    outcomes = desk.work.builder.build(desk.nodes("refusals", "event_findings", *models))
    found = Rows.of(FindingGroup)
    if any(each.name == "refusals" and each.status not in ("failed", "skipped") for each in outcomes):
        awaited = f"from findings.refusals where code in {_STILL_TO_COME}"
        problems, counts = sampled_findings(
            desk.connection,
            f"({awaited} and resource_id in {listed(resources)} and contains(message, '{desk.day}'))",
        )
        found += [
            FindingGroup("error", code, count, [each for each in problems if each.code == code])
            for code, count in counts.items()
        ]
        desk.connection.execute(f"delete {awaited}")
    desk.work.check(outcomes)
    found += finding_groups(desk.connection, _FINDINGS.format(resources=listed(resources), day=desk.day))
    return found


def exceptions(desk: Desk, *, is_over: bool) -> dict[str, Rows[MeterException]]:
    """Before the event there are only its baseline days to look at."""
    estimates, condition = (_ESTIMATES, "true") if is_over else (_NO_ESTIMATES, "used_for = 'baseline'")
    query = _EXCEPTIONS.format(estimates=estimates, condition=condition)
    return desk.by_resource(MeterException, query)


def meters_on_outage(desk: Desk) -> dict[str, list[str]]:
    query = """select resource_id, list(meter_id order by meter_id) from variables.activation_meters
    where trading_date = $day and is_on_outage group by all"""
    return defaultdict(list, desk.rows(query))


def baseline_days(desk: Desk) -> dict[str, int]:
    """Of the C&I resources."""
    query = """select resource_id, count(*) filter (is_kept) from variables.baseline_days
    where trading_date = $day group by all"""
    return dict(desk.rows(query))


def no_bids_since(desk: Desk) -> dict[str, date]:
    return dict(desk.rows(_NO_BIDS_SINCE))
