"""What every subject of the sample builds its files from."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from typing import NamedTuple

Row = tuple[str | int | Decimal | date | None, ...]


class Extract(NamedTuple):
    """One file. `columns` are split at spaces. The rows are made as they are written, so any scale fits."""

    name: str
    columns: str
    rows: Iterable[Row]


def days(first: date, last: date) -> Iterator[date]:
    return (first + timedelta(offset) for offset in range((last - first).days + 1))


def is_weekday(day: date) -> bool:
    return day.isoweekday() <= 5


def percent_of(mw: Decimal, percent: int) -> Decimal:
    """To the tenth of a MW, as the market quotes quantities."""
    return (mw * percent / 100).quantize(Decimal("0.1"))
