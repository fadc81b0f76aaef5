with buyouts as (
    select
        cboc.resource_id,
        cboc.billing_period,
        cboc.obligation_period,
        cboc.participant_id,
        cboc.accepted_date as trading_date,
        cboc.buyout_id as source_id,
        rules.buyout_share,
        cboc.mw as cboc_mw,
        cast(count(days.trading_date) as integer) as business_days,
        cast(coalesce(sum(days.price_per_mw), 0) as decimal(20, 12)) as price_per_mw
    from {{ ref('cboc') }} as cboc
    inner join {{ ref('rules') }} as rules on cboc.obligation_period = rules.obligation_period
    left join {{ ref('buyout_days') }} as days
        on cboc.buyout_id = days.buyout_id and cboc.obligation_period = days.obligation_period
    group by all
),

claw_backs as (
    select
        cboc.resource_id,
        cboc.billing_period,
        cboc.obligation_period,
        cboc.participant_id,
        cboc.accepted_date as trading_date,
        cboc.buyout_id as source_id,
        'claw_back' as component,
        cboc.mw as cboc_mw,
        cast(count(*) as integer) as business_days,
        sum(days.excess) as excess
    from {{ ref('cboc') }} as cboc
    inner join {{ ref('claw_back_days') }} as days on cboc.buyout_id = days.buyout_id
    where not cboc.is_linked
    group by all
)

select
    {{ settlement_line('CABOC', 'buyouts', has=['trading_date', 'source_id']) }},
    buyout_share,
    cboc_mw,
    business_days,
    price_per_mw,
    {{ round_to_cent('buyout_share * cboc_mw * price_per_mw') }} as amount
from buyouts

union all

select
    {{ settlement_line('CABOC', 'claw_backs', has=['trading_date', 'source_id', 'component']) }},
    null as buyout_share,
    cboc_mw,
    business_days,
    null as price_per_mw,
    {{ round_to_cent('-excess') }} as amount
from claw_backs
