"""Builds with the recorded plan: dbt's own statements, side by side, where a key has changed."""

import os
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from graphlib import TopologicalSorter
from queue import SimpleQueue

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.build.builder import Database, Outcome, Status, failing_rows
from capsettle.build.digests import Entry
from capsettle.build.graph import Graph, Node
from capsettle.build.keys import Keys, entry_of
from capsettle.build.progress import Progress
from capsettle.sql import identifier
from capsettle.warehouse import lean, scalar

# Small models keep one core busy each, and DuckDB spreads a large one over all of them by itself.
_WORKERS = min(os.cpu_count() or 1, 4)

_Done = tuple[Outcome, Entry | None]


class PlanBuilder:
    def __init__(self, graph: Graph, database: Database, progress: Progress):
        self._graph, self._database, self._progress = graph, database, progress

    def build(self, nodes: Sequence[Node]) -> list[Outcome]:
        with lean(self._database.connection):
            outcomes = self._build(nodes, _WORKERS)
        if any("Out of Memory" in each.message for each in outcomes):
            # It may fit in the whole limit, with that to itself.
            undone = {each.id for each in outcomes if each.status in ("failed", "skipped")}
            again = self._build([node for node in nodes if node.id in undone], 1)
            outcomes = [each for each in outcomes if each.id not in undone] + again
        for outcome in outcomes:
            self._progress.finished(outcome)
        return outcomes

    def _build(self, nodes: Sequence[Node], workers: int) -> list[Outcome]:
        connection = self._database.connection
        keys, wanted = Keys(self._graph, connection), {node.id for node in nodes}
        order = TopologicalSorter({node.id: wanted.intersection(node.parents) for node in nodes})
        order.prepare()
        outcomes: dict[str, Outcome] = {}

        def finish(outcome: Outcome) -> None:
            outcomes[outcome.id] = outcome
            order.done(outcome.id)
            self._progress.step(outcome.name, len(outcomes), len(nodes))

        with self._prepared(nodes, keys), _Pool(connection, workers) as pool:
            while order.is_active():
                for node in map(self._graph.__getitem__, ready := order.get_ready()):
                    if any(outcomes[key].status in ("failed", "skipped") for key in wanted & {*node.parents}):
                        finish(Outcome(node.id, node.name, "skipped"))
                    elif keys.is_current(node):
                        finish(Outcome(node.id, node.name, "kept"))
                    else:
                        keys.forget(node)
                        stored_as = keys.digests.relations.get(node.relation)
                        pool.start(node, keys.of(node), keys.has_no_input(node), stored_as)
                for outcome, entry in () if ready else pool.next_done():
                    if entry:
                        keys.record(self._graph[outcome.id], entry)
                    finish(outcome)
        keys.digests.save()
        return list(outcomes.values())

    @contextmanager
    def _prepared(self, nodes: Sequence[Node], keys: Keys) -> Iterator[None]:
        """The plan was recorded with every table there, so another command's are stood in for by empty ones."""
        connection, wanted = self._database.connection, {node.id for node in nodes}
        lacked = {key for node in nodes if node.may_lack_parents for key in node.parents} - wanted
        absent = [
            node
            for node in map(self._graph.get, lacked)
            if node and node.relation not in keys.digests.relations
        ]
        schemas = {node.schema for node in nodes if node.is_built}
        borrowed = {node.schema for node in absent} - schemas - set(_schemas(connection))
        for schema in schemas | borrowed:
            connection.execute(f"create schema if not exists {identifier(schema)}")
        for node in absent:
            connection.execute(_empty_table(node))
        yield
        for node in absent:
            connection.execute(f"drop table {node.sql_name}")
        for schema in borrowed:
            connection.execute(f"drop schema {identifier(schema)}")


class _Pool:
    """Threads with a connection each. Leaving the block stops whatever they are running."""

    def __init__(self, connection: DuckDBPyConnection, workers: int):
        self._cursors = [connection.cursor().execute("use warehouse") for _ in range(workers)]
        self._idle: SimpleQueue[DuckDBPyConnection] = SimpleQueue()
        for cursor in self._cursors:
            self._idle.put(cursor)
        self._threads = ThreadPoolExecutor(workers)
        self._running: set[Future[_Done]] = set()

    def __enter__(self) -> "_Pool":
        return self

    def __exit__(self, *error: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        while running := [future for future in self._running if not future.done()]:
            for cursor in self._cursors:
                cursor.interrupt()
            wait(running, 0.05)
        for cursor in self._cursors:
            cursor.close()

    def start(self, node: Node, key: str, has_no_input: bool, stored_as: str | None) -> None:
        def work() -> _Done:
            cursor = self._idle.get()
            try:
                return _run(cursor, node, key, has_no_input, stored_as)
            finally:
                self._idle.put(cursor)

        self._running.add(self._threads.submit(work))

    def next_done(self) -> list[_Done]:
        # The timeout lets Ctrl-C through on Windows.
        done, self._running = wait(self._running, 0.5, FIRST_COMPLETED)
        return [future.result() for future in done]


def _run(
    cursor: DuckDBPyConnection, node: Node, key: str, has_no_input: bool, stored_as: str | None
) -> _Done:
    started = time.perf_counter()

    def outcome(status: Status, rows: int | None = None, message: str = "") -> Outcome:
        return Outcome(node.id, node.name, status, time.perf_counter() - started, rows, message)

    try:
        if node.kind == "test":
            if not has_no_input and (rows := scalar(cursor, f"select count(*) from ({node.sql}\n)")):
                return outcome("failed", rows, failing_rows(cursor, node.sql)), None
            return outcome("passed", 0), entry_of(cursor, node, key, has_no_input)
        kind = "view" if node.kind == "view" else "table"
        if stored_as not in (None, kind):
            cursor.execute(f"drop {stored_as} {node.sql_name}")
        is_spared = has_no_input and kind == "table"
        cursor.execute(
            _empty_table(node) if is_spared else f"create or replace {kind} {node.sql_name} as\n{node.sql}"
        )
        entry = entry_of(cursor, node, key, has_no_input)
        return outcome("empty" if is_spared else "built", entry.rows), entry
    except (duckdb.InterruptException, duckdb.FatalException):
        raise
    except duckdb.Error as error:
        return outcome("failed", message=str(error)), None


def _empty_table(node: Node) -> str:
    columns = ", ".join(f"{identifier(name)} {sql_type}" for name, sql_type in node.columns)
    return f"create or replace table {node.sql_name} ({columns})"


def _schemas(connection: DuckDBPyConnection) -> list[str]:
    query = "select schema_name from duckdb_schemas() where database_name = current_database()"
    return [name for (name,) in connection.execute(query).fetchall()]
