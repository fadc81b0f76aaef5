"""Writing files for people: whole or not at all, with their text kept as text."""

import csv
import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path

from capsettle.warehouse import copy_access, refuse_as_output, replace_durably, scratch_in, storage_faults

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


@contextmanager
def whole_file(target: Path) -> Iterator[Path]:
    """Yield a private path, which becomes `target` if the block ends well."""
    refuse_as_output(target)
    with storage_faults(target):
        target.parent.mkdir(parents=True, exist_ok=True)
        with scratch_in(target.parent, ".capsettle-") as folder:
            yield folder / target.name
            if target.is_file():
                copy_access(target, folder / target.name)
            replace_durably(folder / target.name, target)


def write_csv(target: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """UTF-8 with a mark, for Excel. Text that it would run as a formula gets an apostrophe in front."""
    with whole_file(target) as path, path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(header)
        writer.writerows([as_text(cell) for cell in row] for row in rows)


def write_extract(target: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """A CSV file for capsettle to read."""
    write_csv(target, header, (list(map(as_loadable_text, row)) for row in rows))


def as_loadable_text(cell: object) -> object:
    """A space keeps a spreadsheet from running a name, and unlike an apostrophe it is gone on loading."""
    return f" {cell}" if _is_formula(cell) else cell


def file_names(identifiers: Iterable[str]) -> dict[str, str]:
    """A part of a file name for each identifier: safe on any system, and distinct even without letter case."""
    plain = {text: re.sub(r"[^\w-]+", "_", text)[:60] for text in identifiers}
    uses = Counter(name.casefold() for name in plain.values())
    return {
        text: name
        if uses[name.casefold()] == 1
        else f"{name}_{hashlib.sha256(text.encode()).hexdigest()[:8]}"
        for text, name in plain.items()
    }


def as_text(cell: object) -> object:
    """A CSV cell that no spreadsheet runs, and a decimal without an exponent."""
    if isinstance(cell, Decimal):
        return f"{cell:f}"
    return f"'{cell}" if _is_formula(cell) else cell


def _is_formula(cell: object) -> bool:
    return isinstance(cell, str) and cell.startswith(FORMULA_STARTS)
