"""What scheduled settlement needs that is not Dagster's: settings, dates, a month's checks and alerts."""

from capsettle.extracts import folder_fingerprint
from capsettle.pipeline import settled_through
from capsettle.scheduling.alerts import AlertFailed, send_alert
from capsettle.scheduling.checks import (
    AUCTION_HOLDS,
    EXTRACTS_ACCEPTED,
    NO_AUCTION_WARNINGS,
    READY_TO_ISSUE,
    Check,
    Outcome,
    outcome_in,
    outcome_of_problems,
    outcomes_of_stop,
    period_checks,
)
from capsettle.scheduling.launch import Service, orchestrate
from capsettle.scheduling.rechecking import with_todays_extracts
from capsettle.scheduling.settings import TIME_ZONE, Settings, read_settings
from capsettle.scheduling.statement_days import (
    first_scheduled_month,
    statements_due,
    statements_owed,
    versions_made,
)

__all__ = [
    "AUCTION_HOLDS",
    "EXTRACTS_ACCEPTED",
    "NO_AUCTION_WARNINGS",
    "READY_TO_ISSUE",
    "TIME_ZONE",
    "AlertFailed",
    "Check",
    "Outcome",
    "Service",
    "Settings",
    "first_scheduled_month",
    "folder_fingerprint",
    "orchestrate",
    "outcome_in",
    "outcome_of_problems",
    "outcomes_of_stop",
    "period_checks",
    "read_settings",
    "send_alert",
    "settled_through",
    "statements_due",
    "statements_owed",
    "versions_made",
    "with_todays_extracts",
]
