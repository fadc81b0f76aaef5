-- Held capacity stands in for CCO here, because an HDR's CCO depends on how its test was measured.
select
    activations.resource_id,
    activations.trading_date,
    held.billing_period,
    held.obligation_period,
    resources.resource_type,
    activations.kind,
    activations.is_excused,
    activations.first_hour,
    activations.last_hour,
    activations.source_file,
    activations.source_line
from {{ ref('stg_activations') }} as activations
inner join {{ ref('stg_resources') }} as resources on activations.resource_id = resources.resource_id
inner join {{ ref('held_capacity') }} as held
    on activations.resource_id = held.resource_id and activations.trading_date = held.trading_date
where
    held.mw > 0
    and (
        resources.is_hdr
        or (
            activations.kind = 'capacity_test'
            and resources.resource_type in ('generation', 'storage', 'self_scheduling')
        )
    )
