{{ config(materialized='view') }}

with settled as (
    select
        resource_id,
        case when min(participant_id) = max(participant_id) then min(participant_id) end as participant_id
    from {{ ref('settlement_lines') }}
    group by resource_id
)

select
    coalesce(resources.resource_id, settled.resource_id) as resource_id,
    coalesce(resources.participant_id, settled.participant_id) as participant_id,
    resources.resource_id is not null as is_capacity_resource,
    resources.resource_type,
    resources.zone
from {{ ref('stg_resources') }} as resources
full outer join settled on resources.resource_id = settled.resource_id
