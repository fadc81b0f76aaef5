"""An activation or a test, the day before and the morning after. It publishes nothing."""

from capsettle.events.after import review_event
from capsettle.events.before import preview_event
from capsettle.events.results import (
    BaselineHour,
    Estimate,
    EventHour,
    EventPreview,
    EventReview,
    MeterException,
    ResourceOutlook,
    ResourceResult,
    SeasonAtStake,
    SiteOutlook,
    SiteResult,
    Verdict,
)

__all__ = [
    "BaselineHour",
    "Estimate",
    "EventHour",
    "EventPreview",
    "EventReview",
    "MeterException",
    "ResourceOutlook",
    "ResourceResult",
    "SeasonAtStake",
    "SiteOutlook",
    "SiteResult",
    "Verdict",
    "preview_event",
    "review_event",
]
