"""A billing period's checks. The models do the judging: this gathers their rows under each check's name."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.pipeline import with_reasons
from capsettle.problems import CheckFailed, Stopped
from capsettle.project import declared_models, grain_of
from capsettle.warehouse import records, scalar

ROWS_SHOWN = 50

_FINDING = "code, resource_id, message, fix, source_file, source_line"


@dataclass(frozen=True)
class Check:
    name: str
    description: str
    is_blocking: bool = True
    # The codes of the problems that fail it.
    codes: tuple[str, ...] = ()
    # Finds the rows that fail it in `$period`, where no codes do.
    query: str | None = None
    # A query that finds nothing when there is nothing to check, and what to say then.
    subject: tuple[str, str] | None = None


@dataclass(frozen=True)
class Outcome:
    """`count` rows fail the check, and `rows` are the first of them."""

    check: Check
    count: int = 0
    rows: Sequence[Mapping[str, Any]] = field(default_factory=list)
    remark: str | None = None


EXTRACTS_ACCEPTED = Check(
    "extracts_accepted", "Every file can be read, and the extracts agree with each other."
)
KEYS_UNIQUE = Check(
    "keys_unique",
    "No key has two values in the extracts, and no table or statement line repeats its key.",
    codes=("conflicting_rows", "hour_and_interval", "repeated_line", "repeated_key"),
)
READY_TO_ISSUE = Check(
    "ready_to_issue",
    "The month is settled, and its warnings are accepted. It blocks only a run that was asked to issue.",
    query=f"""
    select {_FINDING} from {with_reasons("marts.findings")}
    where severity = 'warning' and accepted_reason is null and coalesce(billing_period, $period) = $period
    union all
    select 'period_not_settled', null, $period || ' is before all the extracts.', 'Add its extracts.', null, null
    where $period not in (select billing_period from marts.billing_periods)
    order by all""",
)
AUCTION_HOLDS = Check("auction_holds", "The clearing is proven optimal, and its awards keep every limit.")
NO_AUCTION_WARNINGS = Check(
    "no_warnings",
    "The auction found nothing to warn of in this obligation period.",
    is_blocking=False,
    query=f"""select {_FINDING} from marts.findings
    where severity = 'warning' and billing_period in ($period, 'auction') order by all""",
)

_NAMED_IDENTITIES = (
    KEYS_UNIQUE,
    Check(
        "uplift_nets_to_zero",
        "A month's capacity lines and their uplift add up to zero (Ch. 9 s. 4.7J.8).",
        codes=("uplift_not_zero_sum",),
    ),
    Check(
        "true_ups_within_bounds",
        "CAACT pays back no more than was owed, and CACT leaves no period below zero (Ch. 9 ss. 4.7J.6 and 4.7J.7).",
        codes=("true_up_exceeds_owed", "negative_net_after_true_up"),
    ),
)

_WARNINGS = (
    Check(
        "inputs_complete",
        "The month has amounts, no offers or measurements are missing, and nothing is estimated.",
        is_blocking=False,
        query=f"""
        select {_FINDING} from findings.missing_data where billing_period = $period
        union all
        select 'empty_period', null, 'Nothing was settled in ' || $period || '.', 'Add its extracts.', null, null
        where $period not in (select billing_period from marts.settlement_lines)
        order by all""",
    ),
    Check(
        "no_large_swing",
        "No participant's net amount moved by more than `swing_threshold` of the month before's.",
        is_blocking=False,
        query="""select participant_id, previous_amount, amount, swing from marts.swings
        where billing_period = $period and is_large order by abs(swing) desc, participant_id""",
        subject=("marts.swings", "The obligation period has no earlier month to compare with."),
    ),
    Check(
        "agrees_with_ieso",
        "The amounts are those of the IESO's statement, where `capsettle reconcile` has read one.",
        is_blocking=False,
        query="""select participant_id, resource_id, charge, trading_date, hour_ending,
            our_amount, their_amount, difference, likely_cause, last_day_to_file, is_statement_date_assumed, dispute_id
        from marts.reconciliation where billing_period = $period and is_open
        order by abs(difference) desc, participant_id, resource_id, charge, trading_date, hour_ending""",
        subject=("marts.reconciliation", "No statement has been received to compare with."),
    ),
    Check(
        "unchanged_since_issued",
        "The lines are those of the month's last statement, where one was issued.",
        is_blocking=False,
        query="""select participant_id, resource_id, charge, trading_date, hour_ending,
            previous_amount, amount, adjustment
        from marts.pending_adjustments where billing_period = $period order by abs(adjustment) desc, line_id""",
        subject=("ledger.statements", "No statement has been issued to compare with."),
    ),
)


def period_checks(identities: Iterable[str]) -> list[Check]:
    """`identities` are the models behind `findings.failed_checks`. A new one becomes a check by itself."""
    named = {code for check in _NAMED_IDENTITIES for code in check.codes}
    others = [
        Check(_opposite_of(code), f"It fails on this: {_description_of(code)}", codes=(code,))
        for code in sorted(set(identities) - named)
    ]
    return [EXTRACTS_ACCEPTED, *_NAMED_IDENTITIES, *others, *_WARNINGS]


def _opposite_of(fault: str) -> str:
    """A model is named for the fault that it finds, and a check for what holds when it passes."""
    for ending, opposite in (("not_zero_sum", "nets_to_zero"), ("out_of_bounds", "within_bounds")):
        if fault.endswith(ending):
            return fault.removesuffix(ending) + opposite
    return f"no_{fault}"


def _description_of(model: str) -> str:
    return str(declared_models().get(model, {}).get("description", model))


def outcome_in(connection: DuckDBPyConnection, check: Check, period: str) -> Outcome:
    """How a published month fares."""
    if check.subject:
        table, remark = check.subject
        if not scalar(connection, f"select 1 from {table} where billing_period = ? limit 1", [period]):
            return Outcome(check, remark=remark)
    query = check.query or _query_for_codes(connection, check)
    rows = records(
        connection,
        f"select *, count(*) over () as total from ({query}) limit {ROWS_SHOWN}",
        {"period": period},
    )
    totals = [row.pop("total") for row in rows]
    return Outcome(check, max(totals, default=0), rows)


def _query_for_codes(connection: DuckDBPyConnection, check: Check) -> str:
    table = "findings.refusals" if check is EXTRACTS_ACCEPTED else "findings.failed_checks"
    is_its_own = f"code in {list(check.codes)}" if check.codes else "true"
    found = (
        f"select {_FINDING} from {table} where {is_its_own} and coalesce(billing_period, $period) = $period"
    )
    repeats = _repeated_keys(connection) if check is KEYS_UNIQUE else []
    return " union all by name ".join([found, *repeats])


def _repeated_keys(connection: DuckDBPyConnection) -> list[str]:
    """A query for each monthly table that declares its grain."""
    tables = connection.execute(
        """select schema_name, table_name from duckdb_columns() semi join duckdb_tables() using (table_oid)
        where database_name = current_database() and schema_name in ('variables', 'charges', 'marts')
            and column_name = 'billing_period'
        order by all"""
    ).fetchall()
    return [
        f"""select 'repeated_key' as code,
            '{schema}.{table} has ' || count(*) || ' rows for ' || concat_ws(', ', {grain}) || '.' as message
        from {schema}.{table} where billing_period = $period group by {grain} having count(*) > 1"""
        for schema, table in tables
        if (grain := ", ".join(grain_of(declared_models().get(table, {})) or []))
    ]


def outcomes_of_stop(stopped: Stopped, checks: Sequence[Check], warehouse: Path) -> list[Outcome]:
    """The checks that a stopped run failed. A lock, a setting or a broken model is the fault of none."""
    names = (str(warehouse), str(warehouse.resolve()))
    of_no_check = {"invalid_setting", "invalid_project", "model_failed"}
    if of_no_check & set(stopped.counts) or stopped.problems[0].file in names:
        return []
    owners = {code: check for check in checks for code in check.codes}
    otherwise = AUCTION_HOLDS if isinstance(stopped, CheckFailed) else EXTRACTS_ACCEPTED
    return [
        outcome_of_problems(check, stopped, codes)
        for check in checks
        if (codes := [code for code in stopped.counts if owners.get(code, otherwise) is check])
    ]


def outcome_of_problems(check: Check, stopped: Stopped, codes: Sequence[str]) -> Outcome:
    rows = [
        {"code": problem.code, "place": problem.place or None, "message": problem.message, "fix": problem.fix}
        for problem in stopped.problems
        if problem.code in codes
    ]
    return Outcome(check, sum(stopped.counts[code] for code in codes), rows[:ROWS_SHOWN])
