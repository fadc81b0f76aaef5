"""The chain: each entry's link, and which links make one history.

Statements, issued or received, form one line. Runs may branch from it, because a warehouse that is started afresh
or put back from a backup can run before it is restored.
"""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, field, fields, replace
from datetime import datetime
from typing import Any, Self

from duckdb import DuckDBPyConnection

from capsettle.ledger.entries import RUN, hash_of
from capsettle.warehouse import records


@dataclass(frozen=True)
class Link:
    """A row of `ledger.entries`."""

    entry: str
    position: int
    statement_count: int
    command: str
    made_at: datetime
    made_by: str | None
    reason: str | None
    run_id: str | None
    sql_fingerprint: str | None
    is_migrated: bool
    content_hash: str
    previous_entry: str | None
    previous_hash: str | None
    entry_hash: str = ""

    @classmethod
    def from_json(cls, found: dict[str, Any]) -> Self:
        return cls(**{**found, "made_at": datetime.fromisoformat(found["made_at"])})

    def as_json(self) -> dict[str, Any]:
        return {**asdict(self), "made_at": self.made_at.isoformat(timespec="microseconds")}

    def hashed(self) -> Self:
        given = {name: value for name, value in self.as_json().items() if value is not None}
        return replace(self, entry_hash=hash_of({**given, "entry_hash": ""}))

    @property
    def is_sound(self) -> bool:
        return isinstance(self.made_at, datetime) and self == self.hashed()

    @property
    def is_run(self) -> bool:
        return self.entry.startswith(RUN.prefix)

    @property
    def rank(self) -> tuple[int, int, datetime, str]:
        """It rises along the chain."""
        return self.statement_count, self.position, self.made_at, self.entry


_COLUMNS = ", ".join(each.name for each in fields(Link))


def stored_links(connection: DuckDBPyConnection) -> list[Link]:
    return [Link(**row) for row in records(connection, f"select {_COLUMNS} from ledger.entries")]


def store_links(connection: DuckDBPyConnection, links: Iterable[Link]) -> None:
    for link in links:
        row = asdict(link)
        connection.execute(f"insert into ledger.entries ({_COLUMNS}) values (${', $'.join(row)})", row)


def lost_entries(connection: DuckDBPyConnection) -> dict[str, str]:
    """Those that `restore --partial` went on without, each with the cause."""
    return dict(connection.execute("select entry, cause from ledger.lost_entries order by entry").fetchall())


@dataclass
class History:
    """The links that fit together, and the entries of those that do not."""

    links: dict[str, Link] = field(default_factory=dict)
    foreign: set[str] = field(default_factory=set)

    @property
    def gaps(self) -> set[str]:
        """Entries that are known only because the next one names them."""
        named = {link.previous_entry for link in self.links.values() if link.previous_entry}
        return named - self.links.keys()

    @property
    def head(self) -> Link | None:
        return max(self.links.values(), key=lambda link: link.rank, default=None)

    def add(self, offered: Iterable[Link], *, may_skip: bool) -> Self:
        """Where they disagree, the links that are already here win. With `may_skip`, one may follow a gap."""
        links = sorted((link for link in offered if link.is_sound), key=lambda link: link.rank)
        cited = {(link.previous_entry, link.previous_hash) for link in self.links.values()}
        for link in reversed(links):
            if (link.entry, link.entry_hash) in cited:
                self.links.setdefault(link.entry, link)
                cited.add((link.previous_entry, link.previous_hash))
        count = max((link.statement_count for link in self.links.values()), default=0)
        for link in links:
            if link.entry not in self.links and self._follows(link, count, may_skip):
                self.links[link.entry] = link
                count = max(count, link.statement_count)
            elif self.links.get(link.entry) != link:
                self.foreign.add(link.entry)
        return self

    def before(self, link: Link) -> set[str]:
        """The entries that lead up to it."""
        return {each.entry for each in _ancestors(link, self.links)}

    def _follows(self, link: Link, count: int, may_skip: bool) -> bool:
        if not (link.is_run or link.statement_count > count):
            return False
        if previous := self.links.get(link.previous_entry or ""):
            return previous.entry_hash == link.previous_hash
        return link.previous_entry is None or (may_skip and link.previous_entry not in self.foreign)


def _ancestors(link: Link, links: Mapping[str, Link]) -> Iterable[Link]:
    while previous := links.get(link.previous_entry or ""):
        yield (link := previous)


def held_history(connection: DuckDBPyConnection) -> History:
    return History().add(stored_links(connection), may_skip=True)
