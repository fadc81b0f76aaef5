with places as (
    select
        resource_id,
        zone as area
    from {{ ref('auction_resources') }}

    union

    select
        resources.resource_id,
        groups.zone_group as area
    from {{ ref('auction_resources') }} as resources
    inner join {{ ref('stg_auction_zone_groups') }} as groups on resources.zone = groups.zone

    union

    select
        resource_id,
        interface as area
    from {{ ref('auction_resources') }}
    where is_import
)

select
    limits.limit_id,
    limits.obligation_period,
    resources.resource_id
from {{ ref('capacity_limits') }} as limits
inner join places on limits.area = places.area
inner join {{ ref('auction_resources') }} as resources on places.resource_id = resources.resource_id
where limits.kind <> 'import' and (limits.kind <> 'virtual' or resources.is_virtual)

union all

select
    limits.limit_id,
    limits.obligation_period,
    resources.resource_id
from {{ ref('capacity_limits') }} as limits
inner join {{ ref('auction_resources') }} as resources on limits.kind = 'import' and resources.is_import
