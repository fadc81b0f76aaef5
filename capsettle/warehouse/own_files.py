"""Telling a warehouse, and what capsettle keeps beside one, from other files."""

import os
from pathlib import Path

from capsettle.problems import Problem, Refusal

# What follows a warehouse's name, or its stem, in that of its log, its spill, its ledger's copy and Dagster's history.
_ENDINGS = ("", ".wal", ".tmp", "-ledger", "-dagster")
# Not the lock, since other programs name theirs in the same way.
_NOTES = ("holder", "published", "settled")


def is_of_a_warehouse(path: Path) -> bool:
    """It goes by the hidden notes beside one, because opening a file would drop this process's lock on it."""
    stems = {path.name.removesuffix(ending) for ending in _ENDINGS}
    names = stems | {f"{stem}.duckdb" for stem in stems if path.name.startswith(f"{stem}-")}
    return any(os.path.lexists(path.parent / f".{name}.{note}") for name in names for note in _NOTES)


def refuse_as_output(target: Path) -> None:
    places = {Path(os.path.abspath(target)), Path(os.path.realpath(target))}  # noqa: PTH100 (links are not followed)
    if any(is_of_a_warehouse(each) for place in places for each in (place, *place.parents)):
        message = "This is a warehouse, or a place that capsettle keeps for one."
        raise Refusal(Problem("would_overwrite", message, "Write it somewhere else.", str(target)))
