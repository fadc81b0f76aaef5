{{ config(materialized='view') }}

-- What CAACT and CACT would be if the period ended with each month.
with positions as (
    select
        *,
        greatest(0, least(owed_amount, earned_amount)) as caact_amount
    from {{ ref('running_true_ups') }}
)

select
    positions.billing_period,
    positions.obligation_period,
    resources.participant_id,
    positions.resource_id,
    positions.gross_amount,
    positions.charges_amount,
    positions.owed_amount,
    positions.earned_amount,
    positions.caact_amount,
    cast(-least(0, positions.gross_amount + positions.caact_amount + positions.charges_amount) as decimal(20, 2))
        as cact_amount,
    positions.billing_period = periods.last_billing_period as is_final
from positions
inner join {{ ref('stg_resources') }} as resources on positions.resource_id = resources.resource_id
inner join {{ ref('obligation_periods') }} as periods on positions.obligation_period = periods.obligation_period
