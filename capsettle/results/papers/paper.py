"""What a statement says, in a form that each format lays out in its own way."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_HALF_UP, Decimal


@dataclass(frozen=True)
class Figure:
    """A number and how it is shown. A percentage's `value` is its fraction."""

    value: Decimal
    places: int
    prefix: str = ""
    suffix: str = ""

    def __str__(self) -> str:
        value = self.value.scaleb(2 if self.suffix.startswith("%") else 0)
        shown = value.quantize(Decimal(1).scaleb(-self.places), ROUND_HALF_UP)
        return f"{'−' if shown < 0 else ''}{self.prefix}{abs(shown):,f}{self.suffix}"


def dollars(amount: Decimal, suffix: str = "") -> Figure:
    return Figure(amount, max(2, _places(amount)), "$", suffix)


def percent(fraction: Decimal, suffix: str = "") -> Figure:
    return Figure(fraction, _places(fraction.scaleb(2)), suffix=f"%{suffix}")


def exact(number: Decimal | int, least_places: int = 0, suffix: str = "") -> Figure:
    return Figure(Decimal(number), max(least_places, _places(Decimal(number))), suffix=suffix)


def _places(number: Decimal) -> int:
    return len(f"{number:f}".partition(".")[2].rstrip("0"))


@dataclass(frozen=True)
class Label:
    """Words, with more in small print."""

    text: str
    detail: str = ""


Cell = str | Label | Figure | date | None


@dataclass(frozen=True)
class Site:
    name: str
    meter_id: str
    rows: Sequence[Sequence[Cell]]
    total: Figure | None = None


@dataclass(frozen=True)
class Table:
    # `name` is short enough for a sheet.
    name: str
    heading: str
    # The first column holds a label, and those from `first_figure` on hold figures.
    columns: Sequence[str]
    first_figure: int
    sites: Sequence[Site]
    total: tuple[str, Figure] | None
    notes: Sequence[str]


@dataclass(frozen=True)
class SummaryLine:
    label: str
    amount: Figure
    is_total: bool = False


@dataclass(frozen=True)
class Paper:
    sender: str
    recipient: str
    customer_id: str
    month: str
    status: str
    is_draft: bool
    headline: SummaryLine
    messages: Sequence[str]
    summary: Sequence[SummaryLine]
    tables: Sequence[Table]
