with by_resource as (
    select
        obligation_period,
        resource_id,
        max(to_mw) as offered_mw,
        sum(cleared_mw) as cleared_mw
    from {{ ref('cleared_laminations') }}
    group by all
),

cleared as (
    select
        terms.*,
        sets.rule_set,
        coalesce(sum(by_resource.offered_mw), 0) as offered_mw,
        coalesce(sum(by_resource.cleared_mw), 0)::decimal(20, 3) as cleared_mw
    from {{ ref('auction_terms') }} as terms
    inner join {{ ref('auction_rule_sets') }} as sets on terms.obligation_period = sets.obligation_period
    semi join {{ ref('stg_auction_cleared_periods') }} as periods
        on terms.obligation_period = periods.obligation_period
    left join by_resource on terms.obligation_period = by_resource.obligation_period
    group by all
)

select
    obligation_period,
    business_days,
    target_mw::decimal(20, 3) as target_mw,
    offered_mw::decimal(20, 3) as offered_mw,
    cleared_mw,
    least(max_price, {{ divide_round('intercept - slope * cleared_mw', 'divisor', 2, denominator_places=3) }}) as price,
    rule_set
from cleared
order by all
