"""A file for each of an aggregator's customers, which holds that customer's rows and no others."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger import open_ledger, require_results
from capsettle.output import file_names
from capsettle.problems import Problem, Refusal, counted, tell
from capsettle.results.files import write_result
from capsettle.results.papers import Account, Printer, add_sheets, corrected_later, paper_of, read_accounts
from capsettle.results.result import Result
from capsettle.results.scope import Scope, scope_of
from capsettle.results.workbook import write_workbook
from capsettle.sql import literal
from capsettle.warehouse import has_table, scalar

_PAYOUTS = """
select
    customer_id, billing_period, coalesce('version ' || version, 'not yet issued') as status, meter_id, resource_id,
    charge, catalogue.charge_name as description,
    sum(amount)::decimal(20, 2) as amount,
    sum(previous_amount)::decimal(20, 2) as previous_amount,
    sum(adjustment)::decimal(20, 2) as adjustment
from temp.main.payouts inner join marts.dim_charges as catalogue using (charge)
where customer_id = {customer}
-- A resource that has changed hands has a row for each holder.
group by all
order by billing_period, meter_id, resource_id, min(catalogue.sort_order)
"""
_NAMES_TOLD = 5


def export_customers(
    warehouse: Path,
    folder: Path,
    file_format: str = "csv",
    *,
    period: str | None = None,
    participant: str | None = None,
) -> dict[str, int]:
    """Returns the number of payouts in each file, or of statements in each PDF. `participant` is the aggregator."""
    with open_ledger(warehouse) as connection:
        require_results(connection, warehouse)
        scope = _scope(connection, period, participant)
        accounts = _accounts(connection, warehouse, scope, file_format)
        customers = set(accounts)
        if file_format != "pdf":
            rows = scope.rows_of(connection, "marts.contributor_payouts")
            connection.execute(f"create temp table payouts as from ({rows}) where customer_id is not null")
            paid = connection.execute("select distinct customer_id from temp.main.payouts").fetchall()
            customers |= {name for (name,) in paid}
        if not customers:
            fix = "Give the meters' contracts in the extract contributor_terms, and run again."
            raise Refusal(Problem("no_payouts", "No customer has a payout here.", fix, str(warehouse)))
        stems = file_names(sorted(customers))
        targets = {customer: folder / f"payouts_{stem}.{file_format}" for customer, stem in stems.items()}
        if file_format != "pdf":
            return {
                target.name: _write_payouts(connection, customer, accounts.get(customer, []), target)
                for customer, target in targets.items()
            }
    # The warehouse is let go first, since a thousand take a while.
    return _write_pdfs(accounts, targets)


def _scope(connection: DuckDBPyConnection, period: str | None, participant: str | None) -> Scope:
    """Adjustments may wait in a month that is not yet settled, and so is no period of the warehouse."""
    waiting = (
        "select count(*) from marts.customer_balances where billing_period = ? and status = 'not_settled'"
    )
    try:
        return scope_of(connection, period, participant)
    except Refusal:
        if (
            period
            and has_table(connection, "marts", "customer_balances")
            and scalar(connection, waiting, [period])
        ):
            return replace(scope_of(connection, None, participant), period=period, months=[period])
        raise


def _accounts(
    connection: DuckDBPyConnection, warehouse: Path, scope: Scope, file_format: str
) -> dict[str, list[Account]]:
    if file_format not in ("pdf", "xlsx"):
        return {}
    if not has_table(connection, "marts", "customer_balances"):
        message = "An earlier capsettle settled it, so it has no customers' balances."
        fix = "Use `capsettle run` again."
        if file_format == "pdf":
            raise Refusal(Problem("not_settled", message, fix, str(warehouse)))
        tell(f"{warehouse}: {message} The workbooks have only the sheet Payouts. {fix}")
        return {}
    accounts = read_accounts(connection, scope)
    if shared := [name for name, own in accounts.items() if len({a.balance.participant_id for a in own}) > 1]:
        tell(
            f"The files of {counted(len(shared), 'customer')} hold statements from more than one aggregator: "
            f"{_some(shared)}. To send only one's, add --participant."
        )
    if later := corrected_later(connection, scope):
        tell(
            "An issued statement never changes, and some of these have been corrected since. "
            f"The corrections are in the statements for {_some(later)}."
        )
    return accounts


def _write_payouts(
    connection: DuckDBPyConnection, customer: str, accounts: list[Account], target: Path
) -> int:
    heading = (f"Payout statement of {customer}", "Amounts are in dollars. Positive is owed to you.")
    query = _PAYOUTS.format(customer=literal(customer))
    if not accounts:
        return write_result(connection, Result("Payouts", query, heading=heading), target)
    pointer = "These are each month's amounts as now known, in dollars. What you are paid is on the sheet Statement."
    payouts = Result("Payouts", query, heading=(heading[0], pointer))
    statements = partial(add_sheets, papers=list(map(paper_of, accounts)))
    return write_workbook(connection, [payouts], target, finish=statements)[0]


def _write_pdfs(accounts: dict[str, list[Account]], targets: dict[str, Path]) -> dict[str, int]:
    printer = Printer()
    for customer, target in targets.items():
        if lacking := printer.write(list(map(paper_of, accounts[customer])), target):
            tell(
                f"{target}: No font has {_some([f'U+{ord(each):04X}' for each in lacking])}. Each is kept in the "
                "text, but shows as a box. Install a font that has it, or change the name, and export again."
            )
    return {target.name: len(accounts[customer]) for customer, target in targets.items()}


def _some(names: list[str]) -> str:
    more = len(names) - _NAMES_TOLD
    return ", ".join(names[:_NAMES_TOLD]) + (f" and {more:,} more" if more > 0 else "")
