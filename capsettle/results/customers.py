"""A statement for each of an aggregator's customers, which holds that customer's rows and no others."""

from pathlib import Path

from capsettle.ledger import open_ledger, require_results
from capsettle.output import file_names
from capsettle.problems import Problem, Refusal
from capsettle.results.files import write_result
from capsettle.results.result import Result
from capsettle.results.scope import scope_of
from capsettle.sql import literal

_STATEMENT = """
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


def export_customers(
    warehouse: Path,
    folder: Path,
    file_format: str = "csv",
    *,
    period: str | None = None,
    participant: str | None = None,
) -> dict[str, int]:
    """Returns the number of rows in each file. `participant` is the aggregator."""
    with open_ledger(warehouse) as connection:
        require_results(connection, warehouse)
        scope = scope_of(connection, period, participant)
        rows = scope.rows_of(connection, "marts.contributor_payouts")
        connection.execute(f"create temp table payouts as from ({rows}) where customer_id is not null")
        customers = [
            name
            for (name,) in connection.execute(
                "select distinct customer_id from temp.main.payouts order by 1"
            ).fetchall()
        ]
        if not customers:
            fix = "Give the meters' contracts in the extract contributor_terms, and run again."
            raise Refusal(Problem("no_payouts", "No customer has a payout here.", fix, str(warehouse)))
        counts = {}
        for customer, stem in file_names(customers).items():
            heading = (f"Payout statement of {customer}", "Amounts are in dollars. Positive is owed to you.")
            statement = Result("Payouts", _STATEMENT.format(customer=literal(customer)), heading=heading)
            name = f"payouts_{stem}.{file_format}"
            counts[name] = write_result(connection, statement, folder / name)
        return counts
