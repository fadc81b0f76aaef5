with heard as (
    select distinct
        obligation_period,
        resource_id,
        unnest(delivery_points) as delivery_point
    from {{ ref('qualification_hours') }}
)

select
    {{ about('qualified.obligation_period', 'qualified.resource_id', row='members', column='delivery_point') }},
    members.delivery_point || ' has no history in the peak hours, so it adds nothing to the UCAP of '
    || qualified.resource_id || ' in ' || qualified.obligation_period || '.' as message,
    'Add its ' || if(qualified.method = 'bids', 'day-ahead bids', 'production_history') || ', or correct the name.'
        as fix
from {{ ref('qualified_capacity') }} as qualified
inner join {{ ref('stg_auction_resource_members') }} as members on qualified.resource_id = members.resource_id
anti join heard
    on qualified.obligation_period = heard.obligation_period and members.delivery_point = heard.delivery_point
where qualified.history_hours > 0
