"""What a statement freezes for an aggregator's customers, and what it must not freeze unseen."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from capsettle.ledger import declared_columns
from capsettle.problems import Problem
from capsettle.warehouse import scalar

# The mart that each of the ledger's tables keeps.
_MARTS = {
    "statement_balances": "customer_balances",
    "statement_site_lines": "customer_site_lines",
    "statement_events": "customer_events",
    "statement_adjustments": "customer_adjustments",
}
_ENTRY_COLUMNS = ("billing_period", "version", "closed_period")

# The marts take most of a second to bind, which a market with no terms is spared.
_HAS_CUSTOMERS = """
select exists (from raw.contributor_terms) or exists (from ledger.statement_payouts where customer_id is not null)
"""
_IS_FIRST_AFTER_OTHERS = """
select coalesce(bool_or(billing_period < $period) and not bool_or(billing_period = $period), false)
from ledger.statements
"""
_ADJUSTED = """
select
    adjusted_period,
    adjusted_period in (select billing_period from marts.contributor_payouts where version is null),
    (
        select list(billing_period order by billing_period) from staging.balance_months
        where is_lost and billing_period > adjusted_period and billing_period < $period
    )
from (select distinct adjusted_period from marts.customer_adjustments where billing_period = $period)
order by adjusted_period
"""


@dataclass(frozen=True)
class Adjusted:
    """The earlier months whose changes a month's first version would pay to customers."""

    # Those of which no version of their own has the change.
    unissued: list[str]
    warnings: list[Problem]


def adjusted_by(connection: DuckDBPyConnection, period: str) -> Adjusted:
    asked = {"period": period}
    may_adjust = scalar(connection, _HAS_CUSTOMERS) and scalar(connection, _IS_FIRST_AFTER_OTHERS, asked)
    months = connection.execute(_ADJUSTED, asked).fetchall() if may_adjust else []
    fix = (
        "If a backup has that version, use `capsettle restore`. Otherwise check what the customers were sent."
    )
    warnings = [
        Problem(
            "adjustment_may_repeat",
            f"Customers' adjustments to {month} may already have been paid with {lost}, whose statement is lost.",
            fix,
        )
        for month, _, lost_months in months
        for lost in lost_months or ()
    ]
    return Adjusted([month for month, is_unissued, _ in months if is_unissued], warnings)


def close_months(connection: DuckDBPyConnection, period: str, version: int) -> None:
    """Freeze the customers' statements of this month, and of any other that was issued without them."""
    entry = {"period": period, "version": version}
    connection.execute(
        "create temp table closing as select billing_period as closed_period from staging.balance_months "
        "where not is_closed and (billing_period = ? or version is not null)",
        [period],
    )
    has_rows = scalar(connection, _HAS_CUSTOMERS) and scalar(
        connection, "select exists (from temp.main.closing)"
    )
    for table, mart in _MARTS.items() if has_rows else ():
        columns = ", ".join(name for name in declared_columns()[table] if name not in _ENTRY_COLUMNS)
        connection.execute(
            f"insert into ledger.{table} by name "
            f"select $period as billing_period, $version as version, closed_period, {columns} "
            f"from marts.{mart} as shown inner join temp.main.closing on shown.billing_period = closed_period",
            entry,
        )
    # Last, since the marts read those rows only once this says so.
    connection.execute(
        "insert into ledger.statement_closings select $period, $version, closed_period from temp.main.closing",
        entry,
    )
