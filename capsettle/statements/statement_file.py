"""The IESO's statement file: lines of fields split by `|`, the first being the record's type."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from capsettle.extracts import Notes, Unreadable, check_width, decoded, lines_of
from capsettle.problems import Problem, Refusal

AMOUNT_RECORDS = ("DP", "MP")
# A summary only adds up the detail records.
OTHER_RECORDS = ("H", "SC")

_KNOWN_RECORD = re.compile(
    rf"^\s*({'|'.join(AMOUNT_RECORDS + OTHER_RECORDS)})\s*\|", re.IGNORECASE | re.MULTILINE
)
_NUMBER = re.compile(r"[-+−($ ]*[0-9., ]*[1-9][0-9., ]*[-)]?")
_MONEY = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,2}0*)?")


def is_statement_file(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return bool(_KNOWN_RECORD.search(decoded(file.read(4096))))


def amount_records(
    path: Path, positions: Mapping[str, int], passed_over: Counter[str] | None = None
) -> dict[int, list[str]]:
    """The fields at `positions`, counted from 1, of each detail and manual record, by line number.

    `passed_over` gains the types of the unknown records that have no amount.
    """
    try:
        return _amount_records(path, positions, Counter() if passed_over is None else passed_over)
    except Unreadable as stop:
        raise Refusal(replace(stop.problem, file=path.name)) from None


def _amount_records(
    path: Path, positions: Mapping[str, int], passed_over: Counter[str]
) -> dict[int, list[str]]:
    records, notes = {}, Notes()
    needed = max(position for name, position in positions.items() if name != "tax")
    for number, line in enumerate(lines_of(path), 1):
        check_width(line.count("|") + 1, number)
        fields = line.split("|")
        record_type = fields[0].strip().upper()
        if record_type in OTHER_RECORDS or not line.replace("|", "").strip():
            continue
        if record_type not in AMOUNT_RECORDS:
            if _has_amount(fields, positions.get("amount", 0)):
                message = "This record's type is not known, and it may hold an amount."
                fix = "If it is a detail record, change its type to DP in a copy. If it is a total, remove it there."
                notes.refuse(
                    Problem("unknown_record", message, fix, path.name, number, "1", record_type[:40])
                )
            passed_over[record_type[:40]] += 1
        elif len(fields) < needed:
            message = f"The record has {len(fields)} fields, and needs {needed}."
            notes.refuse(Problem("short_record", message, "Download the file again.", path.name, number))
        else:
            records[number] = [
                _tax(fields, position) if name == "tax" else fields[position - 1].strip()
                for name, position in positions.items()
            ]
    notes.raise_if_refused()
    if not records:
        raise Unreadable("empty_statement", "It has no DP or MP record.", "Check the download.")
    return records


def _has_amount(fields: list[str], position: int) -> bool:
    """A number where a detail record has its amount, or dollars and cents anywhere."""
    return any(
        _NUMBER.fullmatch(field.strip())
        and (place == position or re.search(r"[.,][0-9]{2}\)?-?$", field.strip()))
        for place, field in enumerate(fields, 1)
    )


def _tax(fields: list[str], position: int) -> str:
    """Its place is only assumed and no amount rests on it, so anything else there is no fault."""
    text = fields[position - 1].strip() if position <= len(fields) else ""
    return text if _MONEY.fullmatch(text) else ""
