"""The marts' rows for each statement. All four are keyed by its customer, so none can be another's."""

from dataclasses import dataclass, field, replace
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.results.scope import Scope
from capsettle.rows import Rows

_BALANCES = """
select balances.*, (issued_at - interval 5 hours)::date as issued_on
from ({rows}) as balances left join ledger.statements using (billing_period, version)
order by customer_id, participant_id, billing_period
"""
_NAMED = "select part.*, charge_name from ({rows}) as part left join marts.dim_charges using (charge)"
_SITE_LINES = f"{_NAMED} order by site_name, meter_id, terms_date, resource_id, sort_order, charge"
_EVENTS = "from ({rows}) order by site_name, meter_id, trading_date, resource_id"
_ADJUSTMENTS = f"{_NAMED} order by site_name, meter_id, adjusted_period, resource_id, sort_order, charge"


@dataclass(frozen=True)
class Account:
    """One aggregator's month with one customer."""

    balance: Any
    site_lines: list[Any] = field(default_factory=list)
    events: list[Any] = field(default_factory=list)
    adjustments: list[Any] = field(default_factory=list)


def read_accounts(connection: DuckDBPyConnection, scope: Scope) -> dict[str, list[Account]]:
    """By customer. Each mart is read once, however many there are."""

    def rows(mart: str, query: str) -> list[Any]:
        return Rows.fetched(connection.execute(query.format(rows=scope.rows_of(connection, f"marts.{mart}"))))

    accounts = {_key(row): Account(row) for row in rows("customer_balances", _BALANCES)}
    for part, query in {"site_lines": _SITE_LINES, "events": _EVENTS, "adjustments": _ADJUSTMENTS}.items():
        for row in rows(f"customer_{part}", query):
            if account := accounts.get(_key(row)):
                getattr(account, part).append(row)
    by_customer: dict[str, list[Account]] = {}
    for account in accounts.values():
        by_customer.setdefault(account.balance.customer_id, []).append(account)
    return by_customer


def corrected_later(connection: DuckDBPyConnection, scope: Scope) -> list[str]:
    """The months outside the scope whose statements adjust one inside it."""
    if scope.period is None:
        return []
    rows = replace(scope, period=None).rows_of(connection, "marts.customer_adjustments")
    found = connection.execute(
        f"select distinct billing_period from ({rows}) "
        "where list_contains($months, adjusted_period) and not list_contains($months, billing_period) order by 1",
        {"months": scope.months},
    )
    return [month for (month,) in found.fetchall()]


def _key(row: Any) -> tuple[str, str, str]:
    return row.customer_id, row.participant_id, row.billing_period
