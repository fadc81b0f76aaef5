"""The record of the runs that were published, and whether a warehouse's results are the last one's."""

import uuid
from datetime import UTC, datetime
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger.chaining import chain_new_entries, run_of_results
from capsettle.ledger.copy import read_copy
from capsettle.ledger.links import stored_links
from capsettle.problems import Problem
from capsettle.project import product_version, sql_fingerprint
from capsettle.warehouse import has_table, scalar


def utc_now() -> datetime:
    """The ledger's clock. It has no zone attached, so that every client shows the same time."""
    return datetime.now(UTC).replace(tzinfo=None)


def record_run(
    connection: DuckDBPyConnection, command: str, extracts: Path, reason: str | None = None
) -> None:
    run_id, schema, through = str(uuid.uuid4()), "auction_steps", "null"
    if command != "auction":
        schema, through = "staging", "(select through from staging.stg_horizon)"
    # It stays with the results, where a restored ledger may hold later runs.
    connection.execute(f"create or replace table {schema}.last_run as select ? as run_id", [run_id])
    connection.execute(f"comment on table {schema}.last_run is 'The run that made these results.'")
    connection.execute(
        "insert into ledger.runs (run_id, command, finished_at, product_version, extracts, settled_through) "
        f"select ?, ?, ?, ?, ?, {through}",
        [run_id, command, utc_now(), product_version(), str(extracts.resolve())],
    )
    chain_new_entries(connection, reason)


def disown_results(connection: DuckDBPyConnection) -> None:
    """Note that they are no longer any run's."""
    if has_table(connection, "staging", "last_run"):
        connection.execute("delete from staging.last_run")


def results_fingerprint(connection: DuckDBPyConnection) -> str | None:
    """Of the SQL that made today's results. An earlier release recorded none."""
    links = stored_links(connection) if has_table(connection, "ledger", "entries") else []
    run = run_of_results(connection, links)
    return run.sql_fingerprint if run else None


def edited_results_problem(warehouse: Path) -> Problem:
    fix = "Use `capsettle run` again. To change an amount, change its extracts."
    return Problem("edited_results", "Something has edited the results since their run.", fix, str(warehouse))


def stale_results_problem(connection: DuckDBPyConnection, warehouse: Path) -> Problem | None:
    """If other SQL made the results, or the ledger or its copy knows of later ones."""
    if has_table(connection, "staging", "last_run") and not scalar(connection, "from staging.last_run"):
        return edited_results_problem(warehouse)
    history = read_copy(connection, warehouse).history
    run = run_of_results(connection, history.links.values())
    fix = "Use `capsettle run` on today's extracts. Issued statements are kept."
    if run is None or run.sql_fingerprint != sql_fingerprint():
        message = "Another version of capsettle's SQL settled this warehouse."
        return Problem("earlier_results", message, fix, str(warehouse))
    # The chain outranks a clock that was wrong.
    known = history.before(run)
    later = [
        link
        for link in history.links.values()
        if link.command not in ("auction", "reconcile")
        and link.run_id != run.run_id
        and link.entry not in known
        and (link.made_at > run.made_at or run.entry in history.before(link))
    ]
    if not later:
        return None
    last = max(later, key=lambda link: link.made_at)
    message = (
        f"Its results are from {run.made_at:%Y-%m-%d %H:%M:%S} UTC, and the ledger has {last.entry} from later "
        "ones. An older backup may have been put back."
    )
    return Problem("stale_results", message, fix, str(warehouse))
