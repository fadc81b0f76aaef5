select
    resources.resource_id,
    resources.resource_type,
    resources.is_bidder,
    coalesce(members.delivery_point, resources.resource_id) as delivery_point
from {{ ref('stg_resources') }} as resources
left join {{ ref('stg_resource_members') }} as members on resources.resource_id = members.resource_id
