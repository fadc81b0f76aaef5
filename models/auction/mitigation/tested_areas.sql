with members as (
    select
        limits.obligation_period,
        limits.kind as area_kind,
        limits.area,
        limits.min_mw as required_mw,
        members.resource_id
    from {{ ref('capacity_limits') }} as limits
    inner join {{ ref('limit_members') }} as members on limits.limit_id = members.limit_id
    where limits.kind in ('zone', 'zone_group') and limits.min_mw > 0

    union all

    select
        terms.obligation_period,
        'system' as area_kind,
        'Ontario' as area,
        terms.target_mw as required_mw,
        resources.resource_id
    from {{ ref('auction_terms') }} as terms
    cross join {{ ref('auction_resources') }} as resources
)

select
    members.*,
    sum(qualified.ucap_mw) over (partition by members.obligation_period, members.area_kind, members.area)
        as area_ucap_mw
from members
inner join {{ ref('qualified_capacity') }} as qualified
    on members.obligation_period = qualified.obligation_period and members.resource_id = qualified.resource_id
where qualified.is_eligible
