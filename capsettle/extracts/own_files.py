"""Telling what capsettle's commands write, which people save among their extracts, by its name and its start."""

import re
from contextlib import suppress
from functools import cache
from pathlib import Path

from capsettle.extracts.archives import open_member, opened
from capsettle.extracts.notes import Unreadable
from capsettle.project import PROJECT_DIR, folder_settings, model_files

# No other is opened, since that would drop the lock on a database.
_SUFFIXES = (".csv", ".parquet", ".xlsx", ".html", ".txt", "")
_LOOK = 8192
# Each run of words opens one output, in whichever format it is written.
_OPENINGS = re.compile(
    "|".join(
        words.replace(",", ".{1,80}?")
        for words in (
            "participant_id,billing_period,version,kind,issued_on",
            "customer_id,billing_period,status,meter_id,resource_id,charge,description",
            "scenario,status,billing_period,obligation_period",
            ">capsettle results<",
            "^DRAFT NOTICE OF DISAGREEMENT",
            "^EVIDENCE FOR A NOTICE OF DISAGREEMENT",
            "Journal No.,Journal Date,Account,Debit,Credit",
            "resource_id,is_control,trading_date,hour_ending,interval,kwh,quality,meters,meters_read",
            "Made by capsettle ",
        )
    ).encode(),
    re.S,
)
_EXPORTED = re.compile(rb"\xef\xbb\xbf[a-z0-9_,]+\r\n|.*DuckDB version", re.S)


def is_own_file(path: Path) -> bool:
    with suppress(OSError, Unreadable):
        if path.suffix.lower() in _SUFFIXES and path.is_file():
            start = _telling_part(path)
            is_raw = path.stem.startswith("raw_") and (b"source_line" in start or b"sha256" in start)
            is_table = _EXPORTED.match(start) and (
                is_raw or path.stem.startswith("ledger_") or path.stem in _table_names()
            )
            return bool(is_table or _OPENINGS.search(start))
    return False


def _telling_part(path: Path) -> bytes:
    with path.open("rb") as file:
        start = file.read(_LOOK)
        if start.startswith(b"PAR1") and len(start) > 12:
            # The columns open the footer, and the writer's name ends it.
            file.seek(max(path.stat().st_size - 200, 0))
            end = file.read()
            file.seek(-8 - int.from_bytes(end[-8:-4], "little"), 2)
            return file.read(_LOOK) + end
        if start.startswith(b"<!doctype html>"):
            return start + file.read(2**18)
    if start.startswith(b"PK"):
        with opened(path, "workbook") as book:
            return open_member(book, "xl/worksheets/sheet1.xml").read(_LOOK)
    return start.partition(b"\n")[0] + b"\n"


@cache
def _table_names() -> set[str]:
    paths = [*model_files().values(), *(PROJECT_DIR / "seeds").glob("*.csv")]
    return {f"{folder_settings(path).get('schema')}_{path.stem}".removeprefix("marts_") for path in paths}
