"""Qualifies capacity, mitigates market power and clears the capacity auction."""

from capsettle.auction.pipeline import (
    DEFAULT_TIME_LIMIT_SECONDS,
    NotCleared,
    TrialAuction,
    award_payments,
    check_auction,
    clear_auction,
    trial_auction,
)
from capsettle.auction.summary import AuctionSummary

__all__ = [
    "DEFAULT_TIME_LIMIT_SECONDS",
    "AuctionSummary",
    "NotCleared",
    "TrialAuction",
    "award_payments",
    "check_auction",
    "clear_auction",
    "trial_auction",
]
