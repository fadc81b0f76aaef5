"""The two obligation periods. Only the prices are the IESO's: the other dates are made up."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal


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


SUMMER = Season(
    name="2024-summer",
    first_day=date(2024, 5, 1),
    last_day=date(2024, 10, 31),
    window_hours=range(13, 22),
    price=Decimal("367.41"),
    testing_window=(date(2024, 7, 8), date(2024, 7, 12)),
    test_notice_date=date(2024, 7, 26),
    standby_days=(
        date(2024, 5, 22),
        date(2024, 6, 18),
        date(2024, 6, 19),
        date(2024, 6, 20),
        date(2024, 7, 15),
        date(2024, 7, 30),
        date(2024, 7, 31),
        date(2024, 8, 1),
        date(2024, 8, 27),
        date(2024, 9, 16),
        date(2024, 9, 17),
    ),
)
WINTER = Season(
    name="2024-winter",
    first_day=date(2024, 11, 1),
    last_day=date(2025, 4, 30),
    window_hours=range(17, 22),
    price=Decimal("146.96"),
    testing_window=(date(2025, 1, 13), date(2025, 1, 17)),
    test_notice_date=date(2025, 1, 31),
    standby_days=(date(2024, 12, 12), date(2025, 1, 21), date(2025, 1, 22), date(2025, 2, 18)),
)
SEASONS = (SUMMER, WINTER)
