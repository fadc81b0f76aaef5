"""The check of a warehouse's own ledger, which every write makes and `verify` makes in full."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger.copy import Copy, agreeing, copy_folder, read_copy
from capsettle.ledger.damage import MISSTATED, changed, damaged, unfounded
from capsettle.ledger.entries import content_hashes, held_entries, stray_entries, version_in
from capsettle.ledger.links import History, held_history, lost_entries, stored_links
from capsettle.problems import CheckFailed, Problem
from capsettle.warehouse import has_table, is_as_published

_MISSING = "It is missing."
_UNCHAINED = "It is not in the chain."


class NotWhole(CheckFailed):
    headline = "The ledger is not whole"
    examples_per_kind = 100


def require_whole(connection: DuckDBPyConnection, warehouse: Path) -> None:
    """Of its draft. The rows are hashed again only if something else has written to the file."""
    if problems := ledger_problems(connection, warehouse, with_rows=not is_as_published(warehouse)):
        raise NotWhole(problems)


def require_as_issued(connection: DuckDBPyConnection, warehouse: Path, period: str, version: int) -> None:
    """Before a statement is handed out. A ledger of an earlier format has no hash to check it by."""
    if not has_table(connection, "ledger", "entries"):
        return
    if lost := lost_statements(connection, warehouse, period, version):
        raise NotWhole(lost)
    if is_as_published(warehouse):
        return
    links = held_history(connection).links
    held = {name: each for name, each in held_entries(connection).items() if each.key == (period, version)}
    causes = {name: _MISSING for name in links.keys() - held.keys() if version_in(name) == (period, version)}
    causes |= dict.fromkeys(held.keys() - links.keys(), _UNCHAINED)
    if causes := causes | changed(connection, [*held.values()], links):
        raise NotWhole(_problems(causes, warehouse))


def lost_statements(
    connection: DuckDBPyConnection, warehouse: Path, period: str | None = None, version: int | None = None
) -> list[Problem]:
    lost = lost_entries(connection) if has_table(connection, "ledger", "lost_entries") else {}
    return [
        lost_problem(warehouse, name, f"Version {key[1]} of {key[0]} was issued, and is lost. {cause}")
        for name, cause in lost.items()
        if (key := version_in(name)) and period in (None, key[0]) and version in (None, key[1])
    ]


def lost_problem(warehouse: Path, name: str, cause: str) -> Problem:
    fix = f"If a backup has its folder, put that in {copy_folder(warehouse)} and use `capsettle restore`."
    return Problem("lost_entry", f"{name}: {cause}", fix, str(warehouse))


def damaged_entries(connection: DuckDBPyConnection, copy: Copy) -> dict[str, str]:
    """As `damaged`. An earlier release issued edited results as they were, and then its copy says the same."""
    entries = held_entries(connection)
    causes = damaged(connection, [*entries.values()], copy.history.links)
    edited = [entries[name] for name, cause in causes.items() if cause == MISSTATED]
    as_issued = agreeing(copy, content_hashes(connection, edited))
    return {name: cause for name, cause in causes.items() if name not in as_issued}


def earlier_ledger_problems(connection: DuckDBPyConnection, warehouse: Path) -> list[Problem]:
    """Of one that is about to be chained, which would make its damage look true."""
    return _problems(damaged_entries(connection, read_copy(connection, warehouse)), warehouse)


def ledger_problems(connection: DuckDBPyConnection, warehouse: Path, *, with_rows: bool) -> list[Problem]:
    stored, held, lost = stored_links(connection), held_entries(connection), lost_entries(connection)
    history = History().add(stored, may_skip=True)
    uses = Counter(link.entry for link in stored)
    causes = dict.fromkeys((history.links.keys() | history.gaps) - held.keys() - lost.keys(), _MISSING)
    causes |= dict.fromkeys(held.keys() - uses.keys(), _UNCHAINED)
    causes |= {
        name: "Its row in ledger.entries is changed."
        for name, count in uses.items()
        if count > 1 or name not in history.links
    }
    if with_rows:
        causes = {
            **dict.fromkeys(stray_entries(connection), "Its rows belong to no entry."),
            # A gap in the chain may hide any version, and one that is lost stops no write.
            **({} if history.gaps else after_unnamed_versions(connection, [*causes, *lost])),
            **damaged(connection, [*held.values()], history.links),
            **causes,
        }
    return _problems(causes, warehouse)


def after_unnamed_versions(connection: DuckDBPyConnection, named: Iterable[str]) -> dict[str, str]:
    """As `unfounded`, but for the months of the entries that are already named as missing or damaged."""
    explained = {version[0] for name in named if (version := version_in(name))}
    held = held_entries(connection).values()
    return unfounded(connection, [each for each in held if each.key[0] not in explained])


def _problems(causes: dict[str, str], warehouse: Path) -> list[Problem]:
    fix = "Bring it back from the ledger's copy with `capsettle restore`."
    return [
        Problem("damaged_ledger", f"{name}: {cause}", fix, str(warehouse))
        for name, cause in sorted(causes.items())
    ]
