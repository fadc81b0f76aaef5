"""Keeps the statements received from the IESO, and reads back how they differ from today's lines."""

import hashlib
import uuid
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger import amend_ledger, copy_ahead_problem, require_results, utc_now
from capsettle.problems import Problem, Refusal
from capsettle.rows import Rows
from capsettle.statements.received import read_received
from capsettle.warehouse import records, scalar

DIFFERENT = ("differs", "only_ours", "only_theirs")


@dataclass(frozen=True)
class Difference:
    """A row of `marts.reconciliation`."""

    billing_period: str
    participant_id: str | None
    resource_id: str | None
    charge: str | None
    charge_type: int | None
    trading_date: date | None
    hour_ending: int | None
    our_amount: Decimal | None
    their_amount: Decimal | None
    difference: Decimal
    status: str
    likely_cause: str | None
    statement_date: date
    is_statement_date_assumed: bool
    last_day_to_file: date | None
    line_ids: str | None
    # The resources whose UCAP Adjustment would become 100% if this dispute contests their test.
    resources_at_risk: list[str]


@dataclass(frozen=True)
class Reconciliation:
    """How the files just read compare: the count of each status, and the differences, largest first."""

    counts: Counter[str]
    differences: Rows[Difference]
    is_new: bool
    # Amounts that the files give to other participants than the one named. They are kept, and not counted here.
    others: int = 0


def reconcile(
    warehouse: Path,
    files: Sequence[Path],
    *,
    tolerance: Decimal = Decimal(0),
    participant_id: str | None = None,
    statement_date: date | None = None,
    wait_seconds: float = 0,
    reason: str | None = None,
) -> Reconciliation:
    """Files given together are one statement, which replaces earlier ones for its participants and months."""
    with amend_ledger(warehouse, wait_seconds=wait_seconds, reason=reason) as (connection, draft):
        require_results(connection, warehouse)
        if problem := copy_ahead_problem(connection, warehouse):
            raise Refusal(problem)
        _refuse_bad_settings(connection, tolerance, participant_id, statement_date)
        connection.execute(
            "create temp table before as select * exclude (receipt_id) from marts.reconciliation"
        )
        receipt_id = str(uuid.uuid4())
        connection.execute(
            "insert into ledger.receipts (receipt_id, received_at, tolerance, participant_id, statement_date) "
            "values (?, ?, ?, ?, ?)",
            [receipt_id, utc_now(), tolerance, participant_id, statement_date],
        )
        are_known = [_keep(connection, receipt_id, path) for path in files]
        _refuse_overlaps(connection, receipt_id)
        connection.execute("create temp table after as from marts.reconciliation")
        is_new = not all(are_known) or _has_changed(connection)
        if not is_new:
            draft.discard()
        [(others,)] = connection.execute(
            "delete from temp.main.after where receipt_id = ? and participant_id <> ?",
            [receipt_id, participant_id],
        ).fetchall()
        statuses = connection.execute(
            "select status from temp.main.after where receipt_id = ?", [receipt_id]
        ).fetchall()
        return Reconciliation(
            Counter(row[0] for row in statuses), _differences(connection, receipt_id), is_new, others
        )


def _refuse_bad_settings(
    connection: DuckDBPyConnection,
    tolerance: Decimal,
    participant_id: str | None,
    statement_date: date | None,
) -> None:
    if not tolerance.is_finite() or not 0 <= tolerance <= 10**9 or tolerance != round(tolerance, 2):
        fix = "Give dollars and cents, such as 0.05."
        raise Refusal(Problem("invalid_tolerance", "That is no tolerance.", fix, value=str(tolerance)))
    known = (
        "select $1 in (select participant_id from marts.settlement_lines) "
        "or $1 in (select participant_id from ledger.statement_lines)"
    )
    if participant_id is not None and not scalar(connection, known, [participant_id]):
        fix = "Name it as the extracts do."
        raise Refusal(Problem("unknown_participant", "It has no settled line.", fix, value=participant_id))
    on_calendar = "select count(*) from reference.calendar where trading_date = ?"
    if statement_date is not None and not scalar(connection, on_calendar, [statement_date]):
        message = "The date is too far from the settled months to count business days from it."
        raise Refusal(
            Problem("invalid_statement_date", message, "Check its year.", value=str(statement_date))
        )


def _keep(connection: DuckDBPyConnection, receipt_id: str, path: Path) -> bool:
    """Add a file to a receipt, unless it is there already. True if the ledger has seen it before."""
    form = read_received(connection, path)
    with path.open("rb") as file:
        sha256 = hashlib.file_digest(file, "sha256").hexdigest()
    receipts = connection.execute(
        "select receipt_id from ledger.received_files where sha256 = ?", [sha256]
    ).fetchall()
    if (receipt_id,) not in receipts:
        name = scalar(connection, "select source_file from temp.main.received")
        connection.execute(
            "insert into ledger.received_files (receipt_id, sha256, file_name, form) values (?, ?, ?, ?)",
            [receipt_id, sha256, name, form],
        )
        connection.execute(
            """
            insert into ledger.received_lines by name
            select
                ? as receipt_id, ? as sha256, source_line, participant_id, charge_type, trading_date, amount,
                coalesce(billing_period, strftime(trading_date, '%Y-%m')) as billing_period,
                coalesce(resource_id, delivery_point) as resource_id,
                regexp_replace(upper(charge), '[ -]', '_', 'g') as charge,
                nullif(hour_ending, 0) as hour_ending
            from temp.main.received
            """,
            [receipt_id, sha256],
        )
    return bool(receipts)


def _refuse_overlaps(connection: DuckDBPyConnection, receipt_id: str) -> None:
    overlaps = connection.execute(
        """
        select
            arg_min(file_name, sha256), arg_min(source_line, sha256),
            arg_max(file_name, sha256), arg_max(source_line, sha256)
        from ledger.received_lines inner join ledger.received_files using (receipt_id, sha256)
        where receipt_id = ?
        group by billing_period, participant_id, resource_id, charge, charge_type, trading_date, hour_ending
        having count(distinct sha256) > 1
        order by all
        """,
        [receipt_id],
    ).fetchall()
    if overlaps:
        fix = "Files given together are added up. Give a later version of a statement in a call of its own."
        raise Refusal(
            Problem(
                "overlapping_statements", f"{other} line {other_line} has the same item.", fix, name, line
            )
            for name, line, other, other_line in overlaps
        )


def _has_changed(connection: DuckDBPyConnection) -> bool:
    before, after = "from temp.main.before", "select * exclude (receipt_id) from temp.main.after"
    return bool(
        scalar(
            connection, f"select exists({before} except all {after}) or exists({after} except all {before})"
        )
    )


def _differences(connection: DuckDBPyConnection, receipt_id: str) -> Rows[Difference]:
    rows = records(
        connection,
        """
        select
            * exclude (receipt_id),
            array(
                select tests.resource_id
                from variables.ucap_adjustment as tests
                inner join raw.resources using (resource_id)
                inner join marts.billing_periods as months using (obligation_period)
                where tests.is_forfeitable and not tests.is_disputed
                    and item.charge in ('CAAP', 'CACC', 'CAIPA', 'CAACT')
                    and months.billing_period = item.billing_period
                    and tests.resource_id = coalesce(item.resource_id, tests.resource_id)
                    and resources.participant_id = coalesce(item.participant_id, resources.participant_id)
                order by all
            ) as resources_at_risk
        from temp.main.after as item
        where receipt_id = ? and list_contains(?, status)
        order by
            abs(difference) desc, billing_period, participant_id, resource_id, charge, charge_type,
            trading_date, hour_ending
        """,
        [receipt_id, list(DIFFERENT)],
    )
    return Rows.of(Difference, (Difference(**row) for row in rows))
