"""Keeps the statements received from the IESO, and reads back how they differ from today's lines."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger import amend_ledger, copy_ahead_problem, require_results
from capsettle.pipeline import refresh_after_receipt
from capsettle.problems import Problem, Refusal
from capsettle.rows import Rows
from capsettle.statements.choosing import files_to_keep, refuse_early_date
from capsettle.statements.given_files import given_files
from capsettle.statements.receipts import Settings, keep
from capsettle.statements.received import read_all
from capsettle.statements.remarks import remarks_on
from capsettle.warehouse import has_table, records, scalar

DIFFERENT = ("differs", "only_ours", "only_theirs")

# The receipt's own items, and all that stand in the months of its participants that the files speak of.
_SHOWN = """
create temp table shown as
with spoken_of as (from temp.main.statements where sha256 in (select unnest($hashes::varchar[])))
from temp.main.after as item
where receipt_id = $receipt or exists (
    from spoken_of as own
    where own.participant_id is not distinct from item.participant_id
        and (own.billing_period = item.billing_period or item.status = 'timing')
)
"""
_SHOWN_BY_AN_EARLIER_VIEW = f"""
create temp table shown as
select *, null::varchar as dispute_id, null::varchar as dispute_status, false as is_disputed,
    status in {DIFFERENT} as is_open
from temp.main.after where receipt_id = $receipt and $hashes is not null
"""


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
    dispute_id: str | None = None
    dispute_status: str | None = None
    is_disputed: bool = False

    @property
    def may_be_our_gap(self) -> bool:
        """One side lacks it because of a file or a location that is missing here, which is nothing to dispute."""
        return self.status != "differs" and self.likely_cause is not None


@dataclass(frozen=True)
class Reconciliation:
    """How the months of the files just read compare: the count of each status, and the differences, largest first."""

    counts: Counter[str]
    differences: Rows[Difference]
    is_new: bool
    # Amounts that the files give to other participants than the one named. They are kept, and not counted here.
    others: int = 0
    # Neither is among `differences`: those that another month cancels, and those that were accepted or denied.
    timing: Rows[Difference] = field(default_factory=lambda: Rows.of(Difference))
    let_stand: Rows[Difference] = field(default_factory=lambda: Rows.of(Difference))
    notes: list[Problem] = field(default_factory=list)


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
    """Statement files add up day by day. Tables given together replace what their participants and months had."""
    settings, notes = Settings(participant_id, tolerance, statement_date), list[Problem]()
    with (
        given_files(files, notes) as given,
        amend_ledger(warehouse, wait_seconds=wait_seconds, reason=reason) as (connection, draft),
    ):
        require_results(connection, warehouse)
        if problem := copy_ahead_problem(connection, warehouse):
            raise Refusal(problem)
        _refuse_bad_settings(connection, tolerance, participant_id, statement_date)
        read_all(connection, given, notes)
        refuse_early_date(connection, given, statement_date)
        are_known = files_to_keep(connection, given, settings)
        # A file that is known may still bring other settings, or come back after another.
        may_be_no_change = bool(are_known) and all(
            is_known and given[place].form == "table" for place, is_known in are_known.items()
        )
        if may_be_no_change:
            connection.execute("create temp table before as from marts.reconciliation")
        receipt_id = keep(connection, given, list(are_known), settings) if are_known else None
        connection.execute("create temp table after as from marts.reconciliation")
        is_new = _has_changed(connection) if may_be_no_change else bool(are_known)

        hashes = [file.sha256 for file in given]
        is_current = has_table(connection, "marts", "received_statements")
        if is_current:
            connection.execute("create temp table statements as from marts.received_statements")
        connection.execute(
            _SHOWN if is_current else _SHOWN_BY_AN_EARLIER_VIEW, {"receipt": receipt_id, "hashes": hashes}
        )
        others = scalar(connection, "delete from temp.main.shown where participant_id <> ?", [participant_id])
        if is_new:
            refresh_after_receipt(connection, draft.path, warehouse)
        else:
            draft.discard()
        return Reconciliation(
            Counter(
                dict(
                    connection.execute("select status, count(*) from temp.main.shown group by all").fetchall()
                )
            ),
            _differences(connection, "is_open"),
            is_new,
            others,
            timing=_differences(connection, "status = 'timing'"),
            let_stand=_differences(connection, f"status in {DIFFERENT} and not is_open"),
            notes=[*notes, *remarks_on(connection, receipt_id, hashes, participant_id)],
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


def _has_changed(connection: DuckDBPyConnection) -> bool:
    before, after = (f"select * exclude (receipt_id) from temp.main.{name}" for name in ("before", "after"))
    return bool(
        scalar(
            connection, f"select exists({before} except all {after}) or exists({after} except all {before})"
        )
    )


def _differences(connection: DuckDBPyConnection, condition: str) -> Rows[Difference]:
    rows = records(
        connection,
        f"""
        select
            * exclude (receipt_id, is_open),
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
        from temp.main.shown as item
        where {condition}
        order by
            abs(difference) desc, billing_period, participant_id, resource_id, charge, charge_type,
            trading_date, hour_ending
        """,
    )
    return Rows.of(Difference, (Difference(**row) for row in rows))
