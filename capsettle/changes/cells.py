"""What two steps alone say of a changed input, for a version that recorded no rows."""

import re

from capsettle.changes.matching import Finding
from capsettle.changes.readers import VERBATIM
from capsettle.changes.results import ChangedInput, InputRow
from capsettle.changes.walking import Cell, Stored

_ORIGIN = re.compile(r"(.*) lines? (\d+)(?: to (\d+))?", re.DOTALL)
_NAMED = {
    "Cleared": "obligations",
    "Buy-out": "buyouts",
    "Transfer": "transfers",
    "Price of transfer": "transfers",
}


def cited_by(cell: Cell, resource_id: str) -> list[Finding]:
    """None if the steps leave the extract in doubt."""
    steps = [step for step in cell if step]
    extracts = {_extract_of(step) for step in steps}
    if len(extracts) > 1 or not (extract := extracts.pop()):
        return []
    key = {"resource_id": resource_id, "step": steps[0].name}
    return [Finding(extract, (ChangedInput(extract, key, _row(cell.old), _row(cell.new)),))]


def _extract_of(step: Stored) -> str | None:
    choices = VERBATIM[step.kind]
    if len(choices) == 1:
        return choices[0]
    named = [extract for words, extract in _NAMED.items() if step.name.startswith(words)]
    found = named or [extract for extract in choices if extract in (step.origin or "").lower()]
    return found[0] if len(found) == 1 else None


def _row(step: Stored | None) -> InputRow | None:
    if step is None:
        return None
    values = {"value": step.value or step.formula or ""}
    if not (found := _ORIGIN.fullmatch(step.origin or "")):
        return InputRow(values, None, None)
    return InputRow(values, found[1], int(found[2]), int(found[3]) if found[3] else None)
