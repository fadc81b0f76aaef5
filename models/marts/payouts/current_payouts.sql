{{ config(materialized='ephemeral', contract={'enforced': false}) }}

with customers as (
    select
        billing_period,
        resource_id,
        charge,
        meter_id,
        customer_id,
        {{ round_to_cent('sum(meter_amount * revenue_share)') }} as amount
    from {{ ref('contributor_shares') }}
    where customer_id is not null
    group by billing_period, resource_id, charge, meter_id, customer_id
),

remainders as (
    select
        billing_period,
        resource_id,
        charge,
        amount
    from {{ ref('payout_lines') }}

    union all

    select
        billing_period,
        resource_id,
        charge,
        -amount as amount
    from customers
)

select * from customers
where amount <> 0

union all

select
    billing_period,
    resource_id,
    charge,
    null as meter_id,
    null as customer_id,
    cast(sum(amount) as decimal(20, 2)) as amount
from remainders
group by billing_period, resource_id, charge
