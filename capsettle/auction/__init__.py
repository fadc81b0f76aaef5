"""Qualifies capacity, mitigates market power and clears the capacity auction."""

from capsettle.auction.pipeline import (
    DEFAULT_TIME_LIMIT_SECONDS,
    NotCleared,
    award_payments,
    check_auction,
    clear_auction,
)
from capsettle.auction.summary import AuctionSummary

__all__ = [
    "DEFAULT_TIME_LIMIT_SECONDS",
    "AuctionSummary",
    "NotCleared",
    "award_payments",
    "check_auction",
    "clear_auction",
]
