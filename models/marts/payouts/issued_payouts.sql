{{ config(materialized='ephemeral', contract={'enforced': false}) }}

-- Format 2 named no participant, and had no payout without a line.
with holders as (
    select distinct
        billing_period,
        version,
        participant_id,
        resource_id,
        charge
    from {{ source('ledger', 'statement_lines') }}
    where amount <> 0
)

select
    payouts.billing_period,
    payouts.version,
    coalesce(payouts.participant_id, holders.participant_id) as participant_id,
    payouts.resource_id,
    payouts.charge,
    payouts.meter_id,
    payouts.customer_id,
    payouts.amount
from {{ source('ledger', 'statement_payouts') }} as payouts
left join holders
    on
        payouts.billing_period = holders.billing_period
        and payouts.version = holders.version
        and payouts.resource_id = holders.resource_id
        and payouts.charge = holders.charge
        and payouts.participant_id is null
