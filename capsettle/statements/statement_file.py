"""The IESO's statement file: lines of fields split by `|`, the first being the record's type."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from capsettle.extracts import Notes, Unreadable, check_width, decoded, lines_of
from capsettle.problems import Problem, Refusal

AMOUNT_RECORDS = ("DP", "MP")
# A summary only adds up the detail records.
OTHER_RECORDS = ("H", "SC")

_FIRST_RECORD = re.compile(rf"\s*({'|'.join(AMOUNT_RECORDS + OTHER_RECORDS)})\s*\|", re.IGNORECASE)


def is_statement_file(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return bool(_FIRST_RECORD.match(decoded(file.read(256))))


def amount_records(path: Path, positions: Mapping[str, int]) -> dict[int, list[str]]:
    """The fields at `positions`, counted from 1, of each detail and manual record, by line number."""
    try:
        return _amount_records(path, positions)
    except Unreadable as stop:
        raise Refusal(replace(stop.problem, file=path.name)) from None


def _amount_records(path: Path, positions: Mapping[str, int]) -> dict[int, list[str]]:
    records, notes, needed = {}, Notes(), max(positions.values())
    for number, line in enumerate(lines_of(path), 1):
        check_width(line.count("|") + 1, number)
        fields = [field.strip() for field in line.split("|")]
        record_type = fields[0].upper()
        if record_type in OTHER_RECORDS or not any(fields):
            continue
        if record_type not in AMOUNT_RECORDS:
            message = "This record's type is not known."
            fix = f"The known types are {', '.join(OTHER_RECORDS + AMOUNT_RECORDS)}. Remove it if it holds no amount."
            notes.refuse(Problem("unknown_record", message, fix, path.name, number, "1", fields[0][:40]))
        elif len(fields) < needed:
            message = f"The record has {len(fields)} fields, and needs {needed}."
            notes.refuse(Problem("short_record", message, "Download the file again.", path.name, number))
        else:
            records[number] = [fields[position - 1] for position in positions.values()]
    notes.raise_if_refused()
    if not records:
        raise Unreadable("empty_statement", "It has no DP or MP record.", "Check the download.")
    return records
