"""Data as text that can stand in the page, and as much of it as fits."""

import base64
import gzip
import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice, pairwise
from typing import Any, TypeVar

from capsettle.trace import STEP_TEXTS, NumberedStep

# The page unpacks a parcel when it first needs a row of it.
PARCEL_ROWS = 4000
# That of its element's tags.
_PARCEL_OVERHEAD = 80

_Row = TypeVar("_Row")


@dataclass
class Parcels:
    """The lines and steps that fit, in their order."""

    lines: list[str] = field(default_factory=list)
    steps: list[str] = field(default_factory=list)
    # The level of the first step left out, if any is.
    cut_level: int | None = None


def packed_json(data: object) -> str:
    """Decimals go as text, which keeps them exact. Base64 has no character that could end its element."""
    text = json.dumps(data, default=_as_text, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()


def parcels_within(room: int, lines: Iterable[dict[str, Any]], steps: Iterable[NumberedStep]) -> Parcels:
    parcels = Parcels()
    for some_lines in _batches(lines):
        text = packed_json({name: [line[name] for line in some_lines] for name in some_lines[0]})
        if (room := room - len(text) - _PARCEL_OVERHEAD) < 0:
            parcels.cut_level = 0
            return parcels
        parcels.lines.append(text)
    for some_steps in _batches(steps):
        text = packed_json(_step_columns(some_steps))
        if (room := room - len(text) - _PARCEL_OVERHEAD) < 0:
            parcels.cut_level = some_steps[0].level
            break
        parcels.steps.append(text)
    return parcels


def _step_columns(steps: Sequence[NumberedStep]) -> dict[str, list[Any]]:
    """Most inputs follow the one before, so their differences pack far better than their numbers."""
    inputs = [0, *(number for each in steps for number in each.inputs)]
    return {
        **{text: [getattr(each.step, text) for each in steps] for text in ("kind", *STEP_TEXTS)},
        "input_count": [len(each.inputs) for each in steps],
        "input_gaps": [after - before for before, after in pairwise(inputs)],
    }


def _batches(rows: Iterable[_Row]) -> Iterator[list[_Row]]:
    rest = iter(rows)
    while batch := list(islice(rest, PARCEL_ROWS)):
        yield batch


def _as_text(value: object) -> str:
    return f"{value:f}" if isinstance(value, Decimal) else str(value)
