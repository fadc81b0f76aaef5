"""What an aggregator keeps of a forecast, once its customers are paid."""

from dataclasses import dataclass
from decimal import Decimal

from duckdb import DuckDBPyConnection

# A payout goes with the season of the lines that it shares, since a buy-out may be billed before its season.
PAYOUTS = """
with seasons as (
    select billing_period, resource_id, charge, min(obligation_period) as obligation_period
    from marts.settlement_lines group by all having count(distinct obligation_period) = 1
)
select {position} as position, participant_id, resource_id, sum(amount) as amount
from marts.contributor_payouts
inner join marts.billing_periods as months using (billing_period)
left join seasons using (billing_period, resource_id, charge)
where customer_id is not null and amount <> 0
    and coalesce(seasons.obligation_period, months.obligation_period) = {period}
group by all
"""
_MARGINS = """
with revenues as (select position, participant_id, resource_id, sum(amount) as amount from lines group by all)
select
    scenario, participant_id, resource_id, coalesce(revenues.amount, 0) as revenue,
    coalesce(payouts.amount, 0) as paid, revenue - paid
from (select unnest($names) as scenario, generate_subscripts($names, 1) as position)
cross join (select distinct participant_id, resource_id from payouts where position > 0)
left join revenues using (position, participant_id, resource_id)
left join payouts using (position, participant_id, resource_id)
order by position, participant_id, resource_id
"""


@dataclass(frozen=True)
class ForecastMargin:
    """One scenario's whole period, for a resource that pays a customer in any scenario."""

    scenario: str
    participant_id: str
    resource_id: str
    revenue: Decimal
    payouts: Decimal
    margin: Decimal


def margins(connection: DuckDBPyConnection, scenarios: list[str]) -> list[ForecastMargin]:
    """From the `lines` and `payouts` that were kept of each scenario."""
    return [ForecastMargin(*row) for row in connection.execute(_MARGINS, {"names": scenarios}).fetchall()]
