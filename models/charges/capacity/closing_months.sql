-- Ch. 9 ss. 4.7J.6, 4.7J.7
{{ config(materialized='ephemeral') }}

select distinct
    movements.resource_id,
    movements.obligation_period,
    movements.participant_id,
    periods.last_billing_period as billing_period
from {{ ref('capacity_movements') }} as movements
inner join {{ ref('obligation_periods') }} as periods on movements.obligation_period = periods.obligation_period
where periods.last_date <= {{ last_settled_date() }}
