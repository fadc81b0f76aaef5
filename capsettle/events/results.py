"""What `event` finds. MW are means over an event's hours, and dollars are signed as on a statement."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path

from capsettle.pipeline import FindingGroup
from capsettle.rows import Rows


@dataclass(frozen=True)
class MeterException:
    """A row of `marts.meter_exceptions`, as this event sees it. `estimate_kwh` is what is proposed for a gap."""

    meter_id: str
    trading_date: date
    hour_ending: int
    kind: str
    used_for: str
    kwh: Decimal | None
    typical_kwh: Decimal | None
    intervals_read: int
    estimate_kwh: Decimal | None
    estimate_method: str | None
    source_file: str | None
    source_line: int | None


@dataclass(frozen=True)
class Estimate:
    """A row of `marts.meter_estimates`. If a correction removed the reading, only that row can put one back."""

    resource_id: str
    meter_id: str
    trading_date: date
    hour_ending: int
    interval_number: int | None
    kwh: Decimal
    method: str
    correction_file: str | None
    correction_line: int | None


@dataclass(frozen=True)
class EventHour:
    """A row of `marts.event_hours`."""

    hour_ending: int
    asked_mw: Decimal | None
    baseline_mwh: Decimal | None
    consumption_mwh: Decimal
    delivered_mwh: Decimal | None
    is_missing: bool
    is_failed: bool | None
    amount: Decimal | None
    lacks: str | None


@dataclass(frozen=True)
class SiteResult:
    """A row of `marts.site_records`."""

    meter_id: str
    hours: int
    hours_measured: int
    nominated_mw: Decimal | None
    baseline_mw: Decimal | None
    consumption_mw: Decimal | None
    delivered_mw: Decimal | None
    delivered_ratio: Decimal | None
    share_mw: Decimal | None


@dataclass(frozen=True)
class Verdict:
    """Of a capacity test. `basis` is that of `variables.test_deliveries`, and `result` the IESO's, if given."""

    delivered_mw: Decimal
    pass_mw: Decimal
    cco_mw: Decimal
    is_failed: bool
    has_shortfall: bool
    basis: str
    result: str | None
    is_disputed: bool
    # The day from which the obligation is cut, and what is left of it.
    cut_date: date | None
    kept_mw: Decimal | None


@dataclass(frozen=True)
class SeasonAtStake:
    """A resource's net over the obligation period, projected as a forecast would after `known_to`."""

    obligation_period: str
    known_to: date
    is_projected: bool
    amount: Decimal
    amount_if_passed: Decimal
    amount_with_estimates: Decimal
    # What a pass would add, and what the estimates would.
    test_cost: Decimal
    rests_on_gaps: Decimal
    # Hours of its activations that lack a schedule, a real-time bid or a price.
    unsettled_hours: int


@dataclass
class ResourceResult:
    """`outcome` is passed, failed, followed, short, gaps, excused, measured, unread, unjudged or unmeasured."""

    resource_id: str
    kind: str
    outcome: str
    notice_date: date | None
    # The sum of its hours' payments and charges. None if one of them cannot be judged.
    amount: Decimal | None
    hours: Rows[EventHour]
    # The worst first.
    sites: Rows[SiteResult]
    meters_on_outage: list[str]
    baseline_days: int | None
    # The first of the latest days that are out of its baseline because no later day has a bid.
    no_bids_since: date | None
    exceptions: Rows[MeterException]
    # Whether `capacity_tests` has a row for the day.
    is_entered: bool
    test: Verdict | None
    test_with_estimates: Verdict | None = None
    # Only if it failed or fell short in a test, or has a gap with an estimate.
    season: SeasonAtStake | None = None


@dataclass(frozen=True)
class EventReview:
    """The resources with most at stake come first. `findings` of severity `error` are those that `run` refuses."""

    trading_date: date
    resources: list[ResourceResult]
    estimates: Rows[Estimate]
    findings: Rows[FindingGroup]
    written: list[Path] = field(default_factory=list)


@dataclass(frozen=True)
class BaselineHour:
    hour_ending: int
    standard_mwh: Decimal | None
    lowest_baseline_mwh: Decimal | None
    highest_baseline_mwh: Decimal | None


@dataclass(frozen=True)
class SiteOutlook:
    """Its own standard baseline, and what it delivered in the `events` before this one."""

    meter_id: str
    nominated_mw: Decimal | None
    baseline: list[BaselineHour]
    events: int
    # Those in which it was dead or had a spike.
    doubtful_events: int
    worst_mw: Decimal | None
    median_mw: Decimal | None
    last_mw: Decimal | None


@dataclass(frozen=True)
class ResourceOutlook:
    """The last three MW are sums over the sites that have a history, and None if none has."""

    resource_id: str
    resource_type: str
    cco_mw: Decimal
    cicap_mw: Decimal
    pass_mw: Decimal
    shortfall_mw: Decimal
    baseline: Rows[BaselineHour]
    baseline_days: int | None
    no_bids_since: date | None
    # The baseline days on which none of its meters has been read.
    unread_days: list[date]
    sites: Rows[SiteOutlook]
    sites_without_history: Rows[SiteOutlook]
    meters_on_outage: list[str]
    exceptions: Rows[MeterException]
    worst_mw: Decimal | None
    median_mw: Decimal | None
    last_mw: Decimal | None


@dataclass(frozen=True)
class EventPreview:
    trading_date: date
    first_hour: int
    last_hour: int
    is_in_window: bool
    resources: list[ResourceOutlook]
    findings: Rows[FindingGroup]
