"""A build's key: its SQL, and the content of what it reads. While that is the same, so is its result."""

from duckdb import DuckDBPyConnection

from capsettle.build.digests import Digests, Entry, digest_of, measured
from capsettle.build.graph import Graph, Node
from capsettle.warehouse import records

_ABSENT = Entry(content="absent", rows=0)


class Keys:
    """For one build. Ask for a node's key only once its parents are up to date."""

    def __init__(self, graph: Graph, connection: DuckDBPyConnection):
        self.digests = Digests(connection)
        self._graph, self._connection = graph, connection
        # Tables that keep no entry, such as the ledger's, are measured once a build.
        self._measured: dict[str, Entry] = {}
        self._rows: dict[str, list[dict[str, object]]] = {}

    def of(self, node: Node) -> str:
        if self.has_no_input(node):
            return digest_of(node.sql, "no input")
        return digest_of(node.sql, [self._content(node, self._graph[parent]) for parent in node.parents])

    def has_no_input(self, node: Node) -> bool:
        return bool(node.inputs) and all(self._entry(self._graph[key]).rows == 0 for key in node.inputs)

    def is_current(self, node: Node) -> bool:
        entry = self.digests.get(_name(node))
        return entry is not None and entry.key == self.of(node)

    def record(self, node: Node, entry: Entry) -> None:
        self.digests[_name(node)] = entry

    def forget(self, node: Node) -> None:
        self.digests.pop(_name(node), None)

    def _content(self, node: Node, parent: Node) -> str:
        if (columns := node.parent_columns.get(parent.id)) is None:
            return self._entry(parent).content
        if parent.id not in self._rows:
            self._rows[parent.id] = records(self._connection, f"from {parent.sql_name}")
        return digest_of(sorted(repr([row.get(name) for name in columns]) for row in self._rows[parent.id]))

    def _entry(self, node: Node) -> Entry:
        name = node.relation
        if name in self.digests:
            return self.digests[name]
        if name not in self._measured:
            is_there = name in self.digests.relations
            self._measured[name] = measured(self._connection, name) if is_there else _ABSENT
        return self._measured[name]


def entry_of(connection: DuckDBPyConnection, node: Node, key: str, has_no_input: bool) -> Entry:
    """Of a node that has just been built, or has passed."""
    if node.kind in ("view", "test"):
        return Entry(key, key, 0 if has_no_input else None)
    return measured(connection, node.relation, key)


def _name(node: Node) -> str:
    return node.id if node.kind == "test" else node.relation
