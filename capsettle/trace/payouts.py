"""Finds a meter's payouts in a month, with their steps."""

from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle import periods
from capsettle.ledger import earlier_results_problem, open_ledger, require_as_issued, require_results
from capsettle.problems import Problem, Refusal
from capsettle.project import charge_catalogue
from capsettle.trace.builder import build_trace
from capsettle.trace.lines import known_charge, suggestion, unknown_period
from capsettle.trace.steps import Step, read_steps
from capsettle.warehouse import has_table, records, scalar

# Today's payouts to customers. Each has a `line_id`, and a step of this kind at its root.
TODAYS_PAYOUTS = "staging.meter_payouts"
PAYOUT_STEP = "payout"
_COLUMNS = ("billing_period", "participant_id", "resource_id", "charge", "meter_id", "customer_id", "amount")


@dataclass(frozen=True)
class ExplainedPayout:
    billing_period: str
    participant_id: str
    resource_id: str
    charge: str
    meter_id: str
    customer_id: str
    amount: Decimal
    step: Step


def explain_payouts(
    warehouse: Path,
    *,
    meter_id: str,
    billing_period: str,
    participant_id: str | None = None,
    resource_id: str | None = None,
    charge: str | None = None,
    version: int | None = None,
) -> list[ExplainedPayout]:
    """Today's or an issued version's, those of 0 too. With a participant, a refusal names no other's meter."""
    period = periods.billing_period(billing_period)
    wanted = {"meter_id": meter_id, "resource_id": resource_id, "charge": charge and known_charge(charge)}
    with open_ledger(warehouse) as connection:
        table = (
            _todays(connection, warehouse, period)
            if version is None
            else _issued(connection, warehouse, period, version)
        )
        rows = records(
            connection,
            f"from {table} where billing_period = ? and participant_id = coalesce(?, participant_id)",
            [period, participant_id],
        )
        for column, value in wanted.items():
            if value is not None:
                rows = _narrowed(rows, column, value, period)
        if version is None:
            _trace(connection, rows)
        steps_table = "temp.main.traced_steps" if version is None else "ledger.trace_steps"
        steps = read_steps(connection, steps_table, (row["step_id"] for row in rows))
    order = {row["charge"]: int(row["sort_order"]) for row in charge_catalogue()}
    payouts = [
        ExplainedPayout(**{name: row[name] for name in _COLUMNS}, step=steps[row["step_id"]]) for row in rows
    ]
    return sorted(payouts, key=lambda each: (each.customer_id, each.resource_id, order.get(each.charge, 0)))


def _todays(connection: DuckDBPyConnection, warehouse: Path, period: str) -> str:
    require_results(connection, warehouse)
    if not has_table(connection, *TODAYS_PAYOUTS.split(".")):
        message = "An earlier capsettle settled this warehouse, and it explained no payouts."
        raise Refusal(replace(earlier_results_problem(warehouse), message=message))
    if problem := unknown_period(connection, period, None):
        raise Refusal(problem)
    return TODAYS_PAYOUTS


def _issued(connection: DuckDBPyConnection, warehouse: Path, period: str, version: int) -> str:
    require_as_issued(connection, warehouse, period, version)
    if problem := unknown_period(connection, period, version):
        raise Refusal(problem)
    is_explained = has_table(connection, "ledger", "statement_closings") and scalar(
        connection,
        "select exists (from ledger.statement_parameters "
        "where billing_period = ? and version = ? and parameter = 'hst_rate')",
        [period, version],
    )
    if not is_explained:
        message = f"An earlier capsettle issued version {version} of {period}, and it explained no payouts."
        raise Refusal(Problem("payouts_not_explained", message, "Leave out --version, for today's."))
    return f"(from ledger.statement_payouts where version = {version:d} and step_id is not null)"


def _narrowed(rows: list[dict[str, Any]], column: str, value: str, period: str) -> list[dict[str, Any]]:
    if found := [row for row in rows if row[column] == value]:
        return found
    names = sorted({row[column] for row in rows})
    fix = (
        suggestion(value, names) if names else "No meter has. Check contributor_terms, and any --participant."
    )
    message = f"This {column.removesuffix('_id')} has no such payout in {period}."
    if column == "meter_id":
        message = f"This meter has no payout in {period}. That takes terms, an enrolment and an obligation."
    raise Refusal(Problem("no_such_payout", message, fix, value=value))


def _trace(connection: DuckDBPyConnection, rows: list[dict[str, Any]]) -> None:
    """Gives each its `step_id`."""
    connection.execute(
        "create temp table asked as select ? as charge, unnest(?) as line_id",
        [PAYOUT_STEP, [row["line_id"] for row in rows]],
    )
    build_trace(connection, "temp.main.asked")
    roots = dict(connection.execute("select line_id, step_id from temp.main.traced_lines").fetchall())
    for row in rows:
        row["step_id"] = roots[row["line_id"]]
