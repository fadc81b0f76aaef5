-- An account is a resource's obligation, or the total under a limit.
with setters as (
    select
        unnest([zone_limit_id, group_limit_id]) as limit_id,
        unnest([zone_side, group_side]) as side
    from {{ ref('zone_prices') }}
),

sides as (
    select distinct * from setters
    where side is not null
)

select
    'resource' as kind,
    results.obligation_period || ' ' || resources.resource_id as account_id,
    results.obligation_period,
    resources.resource_id,
    resources.resource_id as label,
    0 as min_mw,
    if(qualified.is_eligible, qualified.ucap_mw, 0) as max_mw,
    false as is_priced_up
from {{ ref('auction_results') }} as results
cross join {{ ref('auction_resources') }} as resources
left join {{ ref('qualified_capacity') }} as qualified
    on results.obligation_period = qualified.obligation_period and resources.resource_id = qualified.resource_id

union all

select
    'limit' as kind,
    limits.limit_id as account_id,
    limits.obligation_period,
    members.resource_id,
    limits.label,
    limits.min_mw,
    -- An area whose maximum set its price takes in only what has since left it.
    if(sides.side = 'maximum', limits.cleared_mw, limits.max_mw) as max_mw,
    coalesce(sides.side = 'minimum', false) as is_priced_up
from {{ ref('limit_totals') }} as limits
inner join {{ ref('limit_members') }} as members on limits.limit_id = members.limit_id
left join sides on limits.limit_id = sides.limit_id
