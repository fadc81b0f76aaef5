"""The sample's years. Only the clearing prices are the IESO's: the other dates and figures are made up."""

from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property

# The story is told in the dates of this year, and `Year.day` moves it to another.
STORY_YEAR = 2024

_SUMMER_STANDBY = "05-22 06-18 06-19 06-20 07-15 07-30 07-31 08-01 08-27 09-16 09-17"
_WINTER_STANDBY = "2024-12-12 2025-01-21 2025-01-22 2025-02-18"


@dataclass(frozen=True)
class Season:
    name: str
    first_day: date
    last_day: date
    window_hours: range
    price: Decimal
    testing_window: tuple[date, date]
    test_notice_date: date
    standby_days: tuple[date, ...]

    @property
    def kind(self) -> str:
        return self.name.partition("-")[2]


@dataclass(frozen=True)
class Year:
    """A commitment period, by the year in which it starts."""

    number: int
    summer_price: Decimal
    winter_price: Decimal

    def day(self, story_day: date | str) -> date:
        """The day of this year that stands for one of the story's, on the same weekday."""
        return date.fromisoformat(str(story_day)) + timedelta(weeks=52 * (self.number - STORY_YEAR))

    @property
    def is_renewed(self) -> bool:
        return self.number >= 2025

    @cached_property
    def summer(self) -> Season:
        return Season(
            name=f"{self.number}-summer",
            first_day=date(self.number, 5, 1),
            last_day=date(self.number, 10, 31),
            window_hours=range(13, 22),
            price=self.summer_price,
            testing_window=(self.day("2024-07-08"), self.day("2024-07-12")),
            test_notice_date=self.day("2024-07-26"),
            standby_days=tuple(self.day(f"2024-{day}") for day in _SUMMER_STANDBY.split()),
        )

    @cached_property
    def winter(self) -> Season:
        return Season(
            name=f"{self.number}-winter",
            first_day=date(self.number, 11, 1),
            last_day=date(self.number + 1, 4, 30),
            window_hours=range(17, 22),
            price=self.winter_price,
            testing_window=(self.day("2025-01-13"), self.day("2025-01-17")),
            test_notice_date=self.day("2025-01-31"),
            standby_days=tuple(map(self.day, _WINTER_STANDBY.split())),
        )

    @property
    def seasons(self) -> tuple[Season, Season]:
        return self.summer, self.winter


YEARS = {
    2024: Year(2024, Decimal("367.41"), Decimal("146.96")),
    2026: Year(2026, Decimal("645.24"), Decimal("725.31")),
}
STORY = YEARS[STORY_YEAR]
