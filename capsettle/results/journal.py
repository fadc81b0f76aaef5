"""The journal in the plain layout that accounting systems import: a row for each debit or credit, and no other."""

from pathlib import Path

from capsettle.ledger import open_ledger
from capsettle.results.export import require_table
from capsettle.results.files import write_result
from capsettle.results.result import Result
from capsettle.results.scope import scope_of

_LAYOUT = """
select
    entry_id as "Journal No.", posting_date as "Journal Date", account as "Account", nullif(debit, 0) as "Debit",
    nullif(credit, 0) as "Credit", memo as "Description", participant_id as "Participant"
from ({rows}) where {condition}
order by posting_date, entry_id, debit = 0, default_account, memo
"""
# An accrual changes with each run, so it must not be posted for good among those that never do.
_FILES = {"journal": "kind <> 'accrual'", "accruals": "kind = 'accrual'"}


def export_journal(
    warehouse: Path,
    folder: Path,
    file_format: str = "csv",
    *,
    period: str | None = None,
    participant: str | None = None,
) -> dict[str, int]:
    """Returns the number of rows in each file."""
    with open_ledger(warehouse) as connection:
        require_table(connection, warehouse, "journal_entries", "Use `capsettle run` first.")
        rows = scope_of(connection, period, participant).rows_of(connection, "marts.journal_entries")
        return {
            f"{name}.{file_format}": write_result(
                connection,
                Result(name.title(), _LAYOUT.format(rows=rows, condition=condition)),
                folder / f"{name}.{file_format}",
            )
            for name, condition in _FILES.items()
        }
