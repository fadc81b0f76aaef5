select
    limits.*,
    coalesce(sum(awards.mw), 0)::decimal(20, 3) as cleared_mw
from {{ ref('capacity_limits') }} as limits
semi join {{ ref('stg_auction_cleared_periods') }} as periods
    on limits.obligation_period = periods.obligation_period
left join {{ ref('limit_members') }} as members on limits.limit_id = members.limit_id
left join {{ ref('stg_auction_cleared_offers') }} as awards
    on members.obligation_period = awards.obligation_period and members.resource_id = awards.resource_id
group by all
