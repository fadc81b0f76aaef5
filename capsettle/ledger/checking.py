"""The check of a warehouse's own ledger, which every write makes and `verify` makes in full."""

from collections import Counter
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger.copy import Copy, agreeing, read_copy
from capsettle.ledger.damage import MISSTATED, damaged, unfounded
from capsettle.ledger.entries import content_hashes, held_entries, stray_entries, version_in
from capsettle.ledger.links import History, lost_entries, stored_links
from capsettle.problems import CheckFailed, Problem
from capsettle.warehouse import is_as_published


class NotWhole(CheckFailed):
    headline = "The ledger is not whole"
    examples_per_kind = 100


def require_whole(connection: DuckDBPyConnection, warehouse: Path) -> None:
    """Of its draft. The rows are hashed again only if something else has written to the file."""
    if problems := ledger_problems(connection, warehouse, with_rows=not is_as_published(warehouse)):
        raise NotWhole(problems)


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
    causes = dict.fromkeys(
        (history.links.keys() | history.gaps) - held.keys() - lost.keys(), "It is missing."
    )
    causes |= dict.fromkeys(held.keys() - uses.keys(), "It is not in the chain.")
    causes |= {
        name: "Its row in ledger.entries is changed."
        for name, count in uses.items()
        if count > 1 or name not in history.links
    }
    if with_rows:
        entries = [*held.values()]
        explained = {version[0] for name in (*causes, *lost) if (version := version_in(name))}
        causes = {
            **dict.fromkeys(stray_entries(connection), "Its rows belong to no entry."),
            **unfounded(connection, [each for each in entries if each.key[0] not in explained]),
            **damaged(connection, entries, history.links),
            **causes,
        }
    return _problems(causes, warehouse)


def _problems(causes: dict[str, str], warehouse: Path) -> list[Problem]:
    fix = "Bring it back from the ledger's copy with `capsettle restore`."
    return [
        Problem("damaged_ledger", f"{name}: {cause}", fix, str(warehouse))
        for name, cause in sorted(causes.items())
    ]
