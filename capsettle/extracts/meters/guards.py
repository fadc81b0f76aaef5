"""Columns that change what a meter's values mean, and so may not be passed over as mere extras."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from capsettle.extracts.grids import Header
from capsettle.extracts.meters.mapping import MAPPING_FILE, UNITS
from capsettle.extracts.spellings import folded
from capsettle.extracts.workspace import Workspace

# Each setting, with the headings that suggest it.
TELLING_HEADINGS = {
    "unit_column": r"units?|uom|unitofmeasure(ment)?",
    "multiplier_column": r".*multiplier|mult|(meter)?constant",
    "channel_column": r"channel(id|name|number|no)?|(flow)?direction|flow",
    "injected_column": r"([km]?wh?|energy)?(inject(ed|ion)|export(ed)?|received|rec)(energy)?([km]?wh?)?",
}


class Telling(NamedTuple):
    setting: str
    cell: str
    heading: str


def telling_columns(header: Header, used: Iterable[str | None]) -> list[Telling]:
    known = {folded(name) for name in used if name}
    return [
        Telling(setting, f"c{index}", heading)
        for index, heading in enumerate(header.names)
        for setting, pattern in TELLING_HEADINGS.items()
        if folded(heading) not in known and re.fullmatch(pattern, folded(heading))
    ]


def refuse_unheeded_columns(work: Workspace, cells: str, columns: list[Telling], unit: str) -> None:
    for setting, cell, heading in columns:
        number = f"try_cast(replace({cell}, ',', '.') as double)"
        matters = {
            "unit_column": f"lower(trim({cell})) in {tuple(other for other in UNITS if other != unit)}",
            "multiplier_column": f"{number} <> 1",
            "channel_column": f"{cell} <> (select arg_min({cell}, line) from {cells})",
            "injected_column": f"{number} <> 0",
        }
        work.refuse_rows(
            "unheeded_column",
            "This column seems to change what the readings mean, and nothing says how.",
            f"In the file's entry in {MAPPING_FILE}, name it as {setting} or under ignore_columns.",
            f"select line, {cell} from {cells} where {matters[setting]} order by line limit 1",
            heading,
        )


def unit_in(heading: str) -> str | None:
    """The unit that a heading such as `Usage (kWh)` names."""
    units = [word for word in re.findall(r"[a-z]+", heading.lower()) if word in UNITS and word != "w"]
    return units[0] if len(units) == 1 else None


def mark_in(heading: str) -> str | None:
    """Whether a heading such as `Interval End` names the start or the end."""
    words = " ".join(re.findall(r"[A-Z]?[a-z]+|[A-Z]+", heading)).lower()
    patterns = {"start": r"\b(start|begin)", "end": r"\b(end|ending|he)\b"}
    return next((mark for mark, pattern in patterns.items() if re.search(pattern, words)), None)
