"""What a statement freezes for an aggregator's customers, and what it must not freeze unseen."""

from duckdb import DuckDBPyConnection

from capsettle.ledger import declared_columns
from capsettle.problems import Problem

# The mart that each of the ledger's tables keeps.
_MARTS = {
    "statement_balances": "customer_balances",
    "statement_site_lines": "customer_site_lines",
    "statement_events": "customer_events",
    "statement_adjustments": "customer_adjustments",
}
_ENTRY_COLUMNS = ("billing_period", "version", "closed_period")

# Those that the month's first version would freeze.
_ADJUSTED = """
select distinct adjusted_period from marts.customer_adjustments
where billing_period = $period and $period in (select billing_period from staging.balance_months where version is null)
"""
_UNISSUED_CHANGES = (
    f"{_ADJUSTED} intersect select billing_period from marts.contributor_payouts where version is null"
)
_AFTER_LOST_MONTHS = f"""
select adjusted_period, billing_period from ({_ADJUSTED}), staging.balance_months
where is_lost and billing_period > adjusted_period and billing_period < $period
order by all
"""


def close_months(connection: DuckDBPyConnection, period: str, version: int) -> None:
    """Freeze the customers' statements of this month, and of any other that was issued without them."""
    entry = {"period": period, "version": version}
    connection.execute(
        "create temp table closing as select billing_period as closed_period from staging.balance_months "
        "where not is_closed and (billing_period = ? or version is not null)",
        [period],
    )
    for table, mart in _MARTS.items():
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


def months_adjusted_unissued(connection: DuckDBPyConnection, period: str) -> list[str]:
    """The earlier months whose changes this one would pay to customers before a version of their own has them."""
    return [month for (month,) in connection.execute(_UNISSUED_CHANGES, {"period": period}).fetchall()]


def lost_adjustments(connection: DuckDBPyConnection, period: str) -> list[Problem]:
    fix = (
        "If a backup has that version, use `capsettle restore`. Otherwise check what the customers were sent."
    )
    return [
        Problem(
            "adjustment_may_repeat",
            f"Customers' adjustments to {adjusted} may already have been paid with {lost}, whose statement is lost.",
            fix,
        )
        for adjusted, lost in connection.execute(_AFTER_LOST_MONTHS, {"period": period}).fetchall()
    ]
