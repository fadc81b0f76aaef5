"""Adds a call's files to the ledger, as a receipt."""

import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from duckdb import DuckDBPyConnection

from capsettle.ledger import utc_now
from capsettle.problems import Problem, Refusal
from capsettle.statements.given_files import GivenFile

_FILE_FIELDS = ("sha256", "name", "form")


@dataclass(frozen=True)
class Settings:
    participant_id: str | None
    tolerance: Decimal
    statement_date: date | None


def keep(
    connection: DuckDBPyConnection, files: Sequence[GivenFile], places: Sequence[int], settings: Settings
) -> str:
    """Returns the receipt's id."""
    receipt_id = str(uuid.uuid4())
    connection.execute(
        "insert into ledger.receipts (receipt_id, received_at, participant_id, tolerance, statement_date) "
        "values (?, ?, ?, ?, ?)",
        [receipt_id, utc_now(), *vars(settings).values()],
    )
    connection.execute(
        "insert into ledger.received_files (receipt_id, position, sha256, file_name, form) "
        "select ?, unnest(?), unnest(?), unnest(?), unnest(?)",
        [
            receipt_id,
            list(places),
            *([getattr(files[place], name) for place in places] for name in _FILE_FIELDS),
        ],
    )
    connection.execute(
        """insert into ledger.received_lines by name
        select receipt_id, sha256, lines.* exclude (place)
        from temp.main.incoming_lines as lines inner join ledger.received_files on place = position
        where receipt_id = ?""",
        [receipt_id],
    )
    _refuse_overlaps(connection, receipt_id)
    return receipt_id


def _refuse_overlaps(connection: DuckDBPyConnection, receipt_id: str) -> None:
    """Of a table with another file. Statement files may hold the same item: the later adjusts or replaces it."""
    overlaps = connection.execute(
        """
        select
            arg_min(file_name, sha256), arg_min(source_line, sha256),
            arg_max(file_name, sha256), arg_max(source_line, sha256)
        from ledger.received_lines inner join ledger.received_files using (receipt_id, sha256)
        where receipt_id = $id and exists (from ledger.received_files where receipt_id = $id and form = 'table')
        group by billing_period, participant_id, resource_id, charge, charge_type, trading_date, hour_ending
        having min(sha256) < max(sha256) and bool_or(form = 'table')
        order by all
        """,
        {"id": receipt_id},
    ).fetchall()
    if overlaps:
        fix = "Tables given together are added up. Give a later version of a statement in a call of its own."
        raise Refusal(
            Problem(
                "overlapping_statements", f"{other} line {other_line} has the same item.", fix, name, line
            )
            for name, line, other, other_line in overlaps
        )
