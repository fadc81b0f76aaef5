"""The days of a month and of its obligation period."""

from calendar import monthrange
from datetime import date
from functools import cache
from typing import NamedTuple


class Span(NamedTuple):
    first: date
    last: date

    def meets(self, other: "Span") -> bool:
        return self.first <= other.last and other.first <= self.last

    @property
    def months(self) -> set[int]:
        """Their numbers in the year."""
        first, last = (day.year * 12 + day.month - 1 for day in self)
        return {month % 12 + 1 for month in range(first, last + 1)}


@cache
def month_of(billing_period: str) -> Span:
    first = date.fromisoformat(f"{billing_period}-01")
    return Span(first, first.replace(day=monthrange(first.year, first.month)[1]))


def obligation_period_of(billing_period: str) -> str:
    year, month = map(int, billing_period.split("-"))
    return f"{year}-summer" if 5 <= month <= 10 else f"{year - (month < 5)}-winter"


@cache
def days_of(obligation_period: str) -> Span:
    year = int(obligation_period[:4])
    if obligation_period.endswith("summer"):
        return Span(date(year, 5, 1), date(year, 10, 31))
    return Span(date(year, 11, 1), date(year + 1, 4, 30))


def days_from(day: str | None, obligation_period: str) -> Span:
    season = days_of(obligation_period)
    return Span(max(date.fromisoformat(day), season.first), season.last) if day else season


def season_of(billing_period: str) -> Span:
    return days_of(obligation_period_of(billing_period))
