"""The IESO's statement file: lines of fields split by `|`, the first being the record's type."""

import re
from collections.abc import Mapping
from pathlib import Path

from capsettle.extracts import decoded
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
    records, problems = {}, []
    for number, line in enumerate(re.split(r"\r\n|\n|\r", decoded(path.read_bytes())), 1):
        fields = [field.strip() for field in line.split("|")]
        record_type = fields[0].upper()
        if record_type in OTHER_RECORDS or not any(fields):
            continue
        if record_type not in AMOUNT_RECORDS:
            fix = f"The known types are {', '.join(OTHER_RECORDS + AMOUNT_RECORDS)}. Remove it if it holds no amount."
            problems.append(
                Problem(
                    "unknown_record",
                    "This record's type is not known.",
                    fix,
                    path.name,
                    number,
                    "1",
                    fields[0][:40],
                )
            )
        elif len(fields) < max(positions.values()):
            message = f"The record has {len(fields)} fields, and needs {max(positions.values())}."
            problems.append(Problem("short_record", message, "Download the file again.", path.name, number))
        else:
            records[number] = [fields[position - 1] for position in positions.values()]
    if not records and not problems:
        problems.append(
            Problem("empty_statement", "It has no DP or MP record.", "Check the download.", path.name)
        )
    if problems:
        raise Refusal(problems)
    return records
