"""Opening a warehouse that capsettle made: to read it, or to add to its ledger."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger.chaining import chain_earlier_entries, chain_new_entries
from capsettle.ledger.checking import NotWhole, earlier_ledger_problems, require_whole
from capsettle.ledger.copy import save_copy
from capsettle.ledger.format import FIRST_CHAINED_FORMAT, FORMAT_VERSION, format_of, migrate
from capsettle.problems import Problem, Refusal
from capsettle.warehouse import Draft, checkpoint, connect, has_table, open_to_read, revise, storage_faults


@contextmanager
def open_ledger(warehouse: Path) -> Iterator[DuckDBPyConnection]:
    """A read-only connection. It blocks no writer."""
    _require_file(warehouse)
    with storage_faults(warehouse), open_to_read(warehouse) as connection:
        if not format_of(connection, warehouse):
            raise Refusal(_not_settled(warehouse))
        yield connection


@contextmanager
def amend_ledger(
    warehouse: Path, *, wait_seconds: float = 0, may_create: bool = False, reason: str | None = None
) -> Iterator[tuple[DuckDBPyConnection, Draft]]:
    """A connection to a draft. What the block adds to the ledger is chained, published, and saved in the copy."""
    if not may_create:
        _require_file(warehouse)
    with (
        revise(warehouse, wait_seconds=wait_seconds) as draft,
        connect(draft.path, keeps_log=False) as connection,
    ):
        is_migrated = format_of(connection, warehouse) < FORMAT_VERSION
        prepare_ledger(connection, warehouse)
        require_whole(connection, warehouse)
        yield connection, draft
        if draft.is_wanted:
            chain_new_entries(connection, reason)
        # The copy is mended even if nothing is added, but never migrated without its warehouse.
        if draft.is_wanted or not is_migrated:
            save_copy(connection, draft, warehouse)
        checkpoint(connection)


def prepare_ledger(connection: DuckDBPyConnection, warehouse: Path) -> None:
    """Create the ledger or migrate it, in a private copy of `warehouse`."""
    if 0 < migrate(connection, warehouse) < FIRST_CHAINED_FORMAT:
        if problems := earlier_ledger_problems(connection, warehouse):
            raise NotWhole(problems)
        chain_earlier_entries(connection)


def require_results(connection: DuckDBPyConnection, warehouse: Path) -> None:
    if not has_table(connection, "marts", "settlement_lines"):
        raise Refusal(_not_settled(warehouse))


def has_earlier_results(connection: DuckDBPyConnection) -> bool:
    """Whether a release that knew no rule sets settled what the warehouse holds."""
    return not has_table(connection, "reference", "charge_rule_sets")


def earlier_results_problem(warehouse: Path | None = None) -> Problem:
    message = "An earlier capsettle settled this warehouse, and its rules have since been corrected."
    fix = "Use `capsettle run` again. Issued statements are kept."
    return Problem("earlier_results", message, fix, str(warehouse) if warehouse else None)


def _require_file(warehouse: Path) -> None:
    if not warehouse.is_file():
        fix = "Make it with `capsettle run EXTRACTS`, or name another with --warehouse."
        raise Refusal(Problem("no_warehouse", "There is no such file.", fix, str(warehouse)))


def _not_settled(warehouse: Path) -> Problem:
    return Problem(
        "not_settled", "Nothing has been settled in it.", "Use `capsettle run` first.", str(warehouse)
    )
