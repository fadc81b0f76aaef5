with versions as (
    {{ versions_of('caboc', [2024, 2026], 'buyout_id, obligation_period, daily_term, price_per_mw, amount') }}
),

buyouts as (
    select
        sums.*,
        sums.accepted_date as trading_date,
        sums.buyout_id as source_id,
        versions.daily_term,
        versions.price_per_mw,
        versions.amount
    from {{ ref('buyout_sums') }} as sums
    left join versions
        on
            sums.buyout_id = versions.buyout_id
            and sums.obligation_period = versions.obligation_period
            and sums.buyout_rule = versions.rule_year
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
    buyout_rule,
    daily_term,
    amount
from buyouts

union all

select
    {{ settlement_line('CABOC', 'claw_backs', has=['trading_date', 'source_id', 'component']) }},
    null as buyout_share,
    cboc_mw,
    business_days,
    null as price_per_mw,
    null as buyout_rule,
    null as daily_term,
    {{ round_to_cent('-excess') }} as amount
from claw_backs
