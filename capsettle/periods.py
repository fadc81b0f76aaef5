"""Billing periods as callers write them, and the one under way."""

import re
from datetime import date, datetime, timedelta, timezone

from capsettle.problems import Problem, Refusal

# The market keeps Eastern Standard Time all year.
_MARKET_TIME = timezone(timedelta(hours=-5))


def billing_period(text: str) -> str:
    if not re.fullmatch(r"20[0-9]{2}-(0[1-9]|1[0-2])", text):
        fix = "Write a year from 2000 to 2099 and a month, such as 2024-07."
        raise Refusal(Problem("invalid_billing_period", "That is not a billing period.", fix, value=text))
    return text


def today() -> date:
    return datetime.now(_MARKET_TIME).date()


def current_period() -> str:
    return f"{today():%Y-%m}"
