select
    {{ about(resource_id='members.resource_id', row='members', column='delivery_point') }},
    members.delivery_point || ' is a member of ' || members.resource_id
    || ' and also a resource with no members, so its offers would count twice.' as message,
    'Remove this row, or remove ' || members.delivery_point || ' from the resources extract.' as fix
from {{ ref('stg_resource_members') }} as members
inner join {{ ref('stg_delivery_points') }} as points
    on members.delivery_point = points.delivery_point and members.resource_id <> points.resource_id
