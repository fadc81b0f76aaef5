"""Why a month moved between two versions: its dollars by cause, down to the input rows."""

from capsettle.changes.comparing import diff
from capsettle.changes.recording import inputs_query
from capsettle.changes.results import (
    Cause,
    ChangedInput,
    ComparedVersion,
    Diff,
    InputRow,
    MovedLine,
    MovedPayout,
)

__all__ = [
    "Cause",
    "ChangedInput",
    "ComparedVersion",
    "Diff",
    "InputRow",
    "MovedLine",
    "MovedPayout",
    "diff",
    "inputs_query",
]
