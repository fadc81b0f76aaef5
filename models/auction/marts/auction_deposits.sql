with offerable as (
    select
        qualified.obligation_period,
        qualified.participant_id,
        sum(qualified.offerable_mw)::decimal(20, 3) as mw,
        terms.max_price::decimal(20, 2) as max_price,
        terms.business_days,
        rules.deposit_share
    from {{ ref('qualified_capacity') }} as qualified
    inner join {{ ref('auction_terms') }} as terms on qualified.obligation_period = terms.obligation_period
    inner join {{ ref('auction_rules') }} as rules on qualified.obligation_period = rules.obligation_period
    where qualified.is_eligible
    group by all
)

select
    * exclude (deposit_share),
    {{ round_to_cent('mw * deposit_share * max_price * business_days') }} as amount
from offerable
order by all
