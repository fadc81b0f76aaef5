"""What `diff` returns."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any, Generic, TypeVar

PARAMETERS = "parameters"
RULES = "rules"
UNKNOWN = "unknown"


@dataclass(frozen=True)
class InputRow:
    """Its cells that are not blank, as text. A default parameter and a built-in holiday have no file."""

    values: Mapping[str, str]
    file: str | None
    line: int | None
    # Where it stands for several rows: an hour's readings, or a day of another month.
    last_line: int | None = None


@dataclass(frozen=True, eq=False)
class ChangedInput:
    """`old` is None for a row that was added, and `new` for one that was removed."""

    extract: str
    key: Mapping[str, str]
    old: InputRow | None
    new: InputRow | None

    @property
    def changed_columns(self) -> list[str]:
        old, new = (row.values if row else {} for row in (self.old, self.new))
        return [column for column in {**old, **new} if old.get(column) != new.get(column)]


@dataclass(frozen=True)
class MovedLine:
    line_id: str
    participant_id: str
    resource_id: str
    charge: str
    trading_date: date | None
    hour_ending: int | None
    previous_amount: Decimal
    amount: Decimal
    adjustment: Decimal


@dataclass(frozen=True)
class MovedPayout:
    resource_id: str
    charge: str
    meter_id: str
    customer_id: str
    previous_amount: Decimal
    amount: Decimal
    adjustment: Decimal


Moved = TypeVar("Moved", MovedLine, MovedPayout)


@dataclass(frozen=True)
class Cause(Generic[Moved]):
    """All that moved for one combination of causes: extracts, `parameters`, `rules` or `unknown`."""

    causes: tuple[str, ...]
    amount: Decimal
    inputs: tuple[ChangedInput, ...]
    lines: tuple[Moved, ...]


@dataclass(frozen=True)
class ComparedVersion:
    """Today's lines have no version, kind or time, and an earlier release recorded nobody's name."""

    version: int | None
    settled_through: str
    kind: str | None = None
    issued_at: datetime | None = None
    issued_by: str | None = None
    reason: str | None = None

    def __str__(self) -> str:
        return f"version {self.version}" if self.version else "today"


@dataclass(frozen=True)
class Diff:
    """The amounts of `causes` add up to `total`, and those of `payouts` to `payout_total`."""

    billing_period: str
    old: ComparedVersion
    new: ComparedVersion
    total: Decimal
    causes: tuple[Cause[MovedLine], ...]
    payout_total: Decimal
    payouts: tuple[Cause[MovedPayout], ...]
    # What cannot be told, and what else differs between the two.
    notes: tuple[str, ...]

    def as_json(self) -> dict[str, Any]:
        """Amounts and times are text."""
        return {
            "billing_period": self.billing_period,
            "from": _plain(self.old),
            "to": _plain(self.new),
            "total": _plain(self.total),
            "causes": _plain(self.causes),
            "payout_total": _plain(self.payout_total),
            "payouts": _plain(self.payouts),
            "notes": _plain(self.notes),
        }


def _plain(value: object) -> object:
    if value is None or isinstance(value, str | int | dict):
        return value
    if isinstance(value, tuple):
        return [*map(_plain, value)]
    if isinstance(value, Decimal | date):
        return str(value)
    return {name: _plain(each) for name, each in vars(value).items()}
