{{ config(materialized='view') }}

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
    positions.cact_amount,
    positions.billing_period = periods.last_billing_period as is_final
from {{ ref('running_true_ups') }} as positions
inner join {{ ref('stg_resources') }} as resources on positions.resource_id = resources.resource_id
inner join {{ ref('obligation_periods') }} as periods on positions.obligation_period = periods.obligation_period
