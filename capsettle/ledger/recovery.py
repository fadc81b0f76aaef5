"""Takes entries from the copy into a ledger's tables, and keeps only those that prove whole."""

from collections.abc import Iterable

from duckdb import DuckDBPyConnection

from capsettle.ledger.copy import Copy
from capsettle.ledger.damage import damaged, unfounded
from capsettle.ledger.entries import remove_rows
from capsettle.ledger.folders import Unreadable, load_folder


def recover(connection: DuckDBPyConnection, copy: Copy, names: Iterable[str]) -> dict[str, str]:
    """Returns those that were not taken, each with the cause."""
    links, causes, taken = copy.history.links, {}, {}
    # An entry with a link comes before one that would take its place without.
    for name in sorted(names, key=lambda name: (name not in links, name)):
        folder = copy.folders.get(name)
        if folder is None or folder.link not in (None, links.get(name)):
            causes[name] = "Its folder is missing."
            continue
        try:
            taken[name] = load_folder(connection, folder)
        except Unreadable as error:
            causes[name] = str(error)
    failed = damaged(connection, [*taken.values()], links)
    # With no hash, only the version before vouches for a version's previous amounts.
    while failed := failed | unfounded(connection, [taken[name] for name in taken.keys() - links.keys()]):
        for name in failed:
            remove_rows(connection, taken.pop(name))
        causes, failed = causes | failed, {}
    return dict(sorted(causes.items()))
