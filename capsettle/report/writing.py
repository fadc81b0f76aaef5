"""Putting the page together."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection
from jinja2 import Environment, PackageLoader, StrictUndefined

from capsettle.ledger import has_earlier_results, open_ledger
from capsettle.output import whole_file
from capsettle.problems import Problem, Refusal
from capsettle.project import product_version
from capsettle.report import packing
from capsettle.report.books import Books, read_books
from capsettle.report.moves import read_statements
from capsettle.report.packing import Parcels, packed_json, parcels_within
from capsettle.report.subjects import read_subjects
from capsettle.results import Scope, require_marts, scope_of
from capsettle.shell import for_posix, for_windows
from capsettle.warehouse import scalar

MOST_BYTES = 10_000_000


@dataclass(frozen=True)
class Report:
    """What was written. A line's own step is level 1, and the steps under it level 2."""

    size_bytes: int
    # None if every step fitted. Otherwise this many levels are whole, and the next may be there in part.
    whole_levels: int | None
    # The lines that are in its totals, and cannot be listed.
    unlisted_lines: int

    @property
    def is_over_limit(self) -> bool:
        """Days and totals are never left out."""
        return self.size_bytes > MOST_BYTES


def write_report(
    warehouse: Path, target: Path, *, period: str | None = None, participant: str | None = None
) -> Report:
    """With a period or a participant, the file holds nothing of the others."""
    if target.suffix.lower() not in (".html", ".htm"):
        fix = "End its name in .html."
        raise Refusal(Problem("unknown_format", "A browser would not open it as a page.", fix, str(target)))
    templates = Environment(
        loader=PackageLoader(__package__, "page"), autoescape=True, undefined=StrictUndefined
    )
    with open_ledger(warehouse) as connection:
        require_marts(connection, warehouse)
        data, books = _read(connection, warehouse, scope_of(connection, period, participant))
        render = partial(
            templates.get_template("page.html").render,
            title="Capacity auction" if data["entrants"] and not data["months"] else "Settlement report",
            period=period,
            participant=participant,
            warehouse=warehouse.name,
            last_run=scalar(connection, "select max(finished_at) from ledger.runs"),
            version=product_version(),
            data=packed_json(data),
        )
        room = MOST_BYTES - len(_encoded(render(parcels=Parcels(cut_level=100))))
        parcels = parcels_within(room, books.lines, books.steps)
    page = _encoded(render(parcels=parcels))
    with whole_file(target) as path:
        path.write_bytes(page)
    listed = min(len(books.lines), len(parcels.lines) * packing.PARCEL_ROWS)
    return Report(len(page), parcels.cut_level, sum(each["line_count"] for each in books.totals) - listed)


def _read(connection: DuckDBPyConnection, warehouse: Path, scope: Scope) -> tuple[dict[str, Any], Books]:
    data = read_subjects(connection, scope)
    statements, books = [], Books([], [], [])
    if data["has_results"]:
        statements = read_statements(connection, warehouse, scope)
        books = read_books(
            connection, scope, [each["billing_period"] for each in statements if each["is_whole"]]
        )
    # A season's page lacks a buy-out that was billed in it for another, and such an amount cannot open.
    held = {line["id"] for line in books.lines}
    for difference in data["differences"]:
        if not held.issuperset(difference["line_ids"] or ()):
            difference["line_ids"] = None
    names = {row[column] for row in books.totals for column in ("resource_id", "participant_id")}
    return data | {
        "is_outdated": data["has_results"] and has_earlier_results(connection),
        "period": scope.period,
        "participant": scope.participant,
        "warehouse": warehouse.name,
        "statements": statements,
        "totals": books.totals,
        "steps_fault": books.fault,
        "parcel_rows": packing.PARCEL_ROWS,
        "quoted": _quoted({*names, warehouse.name}),
    }, books


def _quoted(names: Iterable[str]) -> list[tuple[str, str, str]]:
    """Each as a word of a command, for a POSIX shell and for Windows: the reader's machine need not be this one."""
    return [(name, for_posix([name]), for_windows(["-", name]).removeprefix("- ")) for name in sorted(names)]


def _encoded(page: str) -> bytes:
    return page.encode("utf-8", errors="replace")
