with sums as (
    select
        buyout_id,
        obligation_period,
        buyout_rule,
        min(daily_term) as daily_term,
        cast(sum(price_per_mw) as decimal(20, 12)) as price_per_mw
    from {{ ref('caboc_days') }}
    group by buyout_id, obligation_period, buyout_rule
)

select
    sums.*,
    {{ round_to_cent('rules.buyout_share * cboc.mw * sums.price_per_mw') }} as amount
from sums
inner join {{ ref('cboc') }} as cboc
    on sums.buyout_id = cboc.buyout_id and sums.obligation_period = cboc.obligation_period
inner join {{ ref('rules') }} as rules on sums.obligation_period = rules.obligation_period
