-- Ch. 9 s. 3.8A.4 (2006)
-- IOG_OFFSET = −max(0, the guarantee paid − the same guarantee on the adjusted QSI)

with adjusted as (
    select
        participant_id,
        intertie,
        trading_date,
        hour_ending,
        cast(sum(profit) as decimal(18, 5)) as profit
    from {{ ref('qsi_adj') }}
    group by participant_id, intertie, trading_date, hour_ending
),

offsets as (
    select
        mi.*,
        {{ billing_period_of('mi.trading_date') }} as billing_period,
        mi.intertie as resource_id,
        adjusted.profit as adjusted_profit,
        {{ offer_guarantee('adjusted.profit') }} as adjusted_guarantee
    from {{ ref('mi') }} as mi
    inner join adjusted on {{ same_import('mi', 'adjusted') }}
)

select
    {{ settlement_line('IOG_OFFSET', 'offsets', has=['trading_date', 'hour_ending'], has_obligation_period=false) }},
    pool,
    offset_order,
    paid_stage,
    paid_amount,
    adjusted_profit,
    adjusted_guarantee,
    cast(-greatest(0, paid_amount - adjusted_guarantee) as decimal(20, 2)) as amount
from offsets
