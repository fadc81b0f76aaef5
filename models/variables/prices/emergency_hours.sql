{{ config(materialized='ephemeral', contract={'enforced': false}) }}

select
    hours.resource_id,
    hours.trading_date,
    hours.hour_ending,
    hours.billing_period,
    hours.obligation_period,
    resources.zone,
    hours.trading_date >= {{ start_of('capacity_2025') }} as is_renewed,
    hours.source_file,
    hours.source_line
from {{ ref('activation_hours') }} as hours
inner join {{ ref('stg_resources') }} as resources on hours.resource_id = resources.resource_id
where hours.kind = 'emergency'
