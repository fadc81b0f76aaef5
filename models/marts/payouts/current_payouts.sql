{{ config(materialized='ephemeral', contract={'enforced': false}) }}

with customers as (
    select
        billing_period,
        resource_id,
        charge,
        meter_id,
        customer_id,
        amount
    from {{ ref('meter_payouts') }}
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
