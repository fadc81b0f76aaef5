{{ config(materialized='view') }}

with totals as (
    select
        billing_period,
        obligation_period,
        participant_id,
        resource_id,
        charge,
        count(*) as line_count,
        sum(amount) as amount,
        max_by(rule_set, coalesce(trading_date, date '1900-01-01')) as rule_set
    from {{ ref('settlement_lines') }}
    group by all
)

select
    totals.billing_period,
    coalesce(totals.obligation_period, months.obligation_period) as obligation_period,
    totals.participant_id,
    totals.resource_id,
    totals.charge,
    cast(totals.line_count as integer) as line_count,
    cast(totals.amount as decimal(20, 2)) as amount,
    totals.rule_set
from totals
inner join {{ ref('settled_months') }} as months on totals.billing_period = months.billing_period
