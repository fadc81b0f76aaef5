-- Ch. 9 s. 4.7J.3
-- CABOC = buyout_share × CBOC × Σ daily term
-- CABOC claw-back = −Σ MW × (award price − zonal price)

-- The daily term is that of the version that `buyout_rule` names, such as caboc_2024.sql.
with buyouts as (
    select
        cboc.resource_id,
        cboc.billing_period,
        cboc.obligation_period,
        cboc.participant_id,
        cboc.accepted_date as trading_date,
        cboc.buyout_id as source_id,
        rules.buyout_share,
        rules.buyout_rule,
        cboc.mw as cboc_mw,
        cast(count(days.trading_date) as integer) as business_days,
        case when count(days.trading_date) = 0 then 'no_days' else 'buyout' end as outcome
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
        cast(sum(days.excess) as decimal(20, 5)) as excess
    from {{ ref('cboc') }} as cboc
    inner join {{ ref('claw_back_days') }} as days on cboc.buyout_id = days.buyout_id
    where not cboc.is_linked
    group by all
)

select
    {{ settlement_line('CABOC', 'buyouts', has=['trading_date', 'source_id']) }},
    buyouts.buyout_share,
    buyouts.cboc_mw,
    buyouts.business_days,
    cast(coalesce(versions.price_per_mw, 0) as decimal(20, 12)) as price_per_mw,
    buyouts.buyout_rule,
    versions.daily_term,
    -- A rule with no version leaves a null, which a check stops.
    case when buyouts.outcome = 'no_days' then 0 else versions.amount end as amount,
    buyouts.outcome,
    null as excess
from buyouts
left join {{ ref('caboc_versions') }} as versions
    on
        buyouts.source_id = versions.buyout_id
        and buyouts.obligation_period = versions.obligation_period
        and buyouts.buyout_rule = versions.buyout_rule

union all

select
    {{ settlement_line('CABOC', 'claw_backs', has=['trading_date', 'source_id', 'component']) }},
    null as buyout_share,
    cboc_mw,
    business_days,
    null as price_per_mw,
    null as buyout_rule,
    null as daily_term,
    {{ round_to_cent('-excess') }} as amount,
    'claw_back' as outcome,
    excess
from claw_backs
