"""Brings a draft's raw tables up to date, and their digests with them."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from duckdb import DuckDBPyConnection

from capsettle.build import Database, Digests, Entry, Progress, digest_of, measured, stored_relations
from capsettle.extracts import OutsideReader, declared_extracts, load_extracts, tables_of
from capsettle.ledger import prepare_ledger
from capsettle.periods import billing_period, current_period, today
from capsettle.pipeline.auction_inputs import load_auction_inputs
from capsettle.sql import identifier

_MANIFEST = ("files", "load_findings")


def load_settlement_inputs(
    connection: DuckDBPyConnection,
    extracts: Path,
    through: str | None,
    progress: Progress,
    outside: OutsideReader | None = None,
) -> None:
    last_period = None if through is None else billing_period(through)
    progress.stage("Loading extracts")
    with reloading(connection, "raw"):
        load_extracts(connection, extracts, progress.step, outside=outside)
    # A table, because a dbt variable would force a full parse whenever it changed.
    connection.execute(
        "create or replace table raw.run_settings as select ?::varchar as through", [last_period]
    )
    # Apart from the settings, so that a new month builds only the findings again.
    connection.execute(
        "create or replace table raw.clock as select ?::varchar as current_period", [current_period()]
    )
    note_today(connection)


def note_today(connection: DuckDBPyConnection) -> None:
    connection.execute("create or replace table raw.today as select ?::date as today", [today()])


@contextmanager
def reloading(connection: DuckDBPyConnection, source: str) -> Iterator[None]:
    """Around a load. The loader keeps the rows of an unchanged file, so a table with no digest goes first."""
    digests = Digests(connection)
    for relation, kind in digests.relations.items():
        schema, _, name = relation.partition(".")
        if schema == source and relation not in digests:
            connection.execute(f"drop {kind} {schema}.{identifier(name)}")
    before = _files_by_extract(connection, source) if f"{source}.files" in digests else {}
    yield
    after = _files_by_extract(connection, source)
    stored = stored_relations(connection)
    for name, extract in declared_extracts()[source].items():
        relation = f"{source}.{name}"
        tables = (
            [f"{source}.{table}" for table in tables_of(extract)]
            if stored[relation] == "view"
            else [relation]
        )
        if name not in after or before.get(name) != after[name] or not digests.keys() >= set(tables):
            digests |= {table: measured(connection, table) for table in tables}
        if relation not in tables:
            contents = digest_of([digests[table].content for table in tables])
            digests[relation] = Entry(content=contents, rows=digests[tables[0]].rows)
    digests |= {f"{source}.{name}": measured(connection, f"{source}.{name}") for name in _MANIFEST}
    digests.save()


def fill_blank(database: Database) -> None:
    """Every source, with no rows. The horizon gives the calendar and the rules some."""
    with TemporaryDirectory(prefix="capsettle-") as name:
        Path(name, "holidays.csv").write_text("holiday_date\n", encoding="utf-8")
        prepare_ledger(database.connection, database.path)
        load_settlement_inputs(database.connection, Path(name), "2026-10", Progress())
        load_auction_inputs(database.connection, Path(name), Progress(), may_be_absent=True)


def _files_by_extract(connection: DuckDBPyConnection, source: str) -> dict[str, str]:
    return dict(
        connection.execute(
            "select extract, list((path, sha256, recipe, row_count, dropped_count) order by path)::varchar "
            f"from {source}.files group by extract"
        ).fetchall()
    )
