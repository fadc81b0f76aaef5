-- Consecutive hours have the same hour_ending less their rank.
with bid_hours as (
    select
        *,
        hour_ending - row_number() over (partition by resource_id, trading_date order by hour_ending) as block
    from {{ ref('hourly_quantity') }}
    where mw > 0
),

blocks as (
    select
        *,
        count(*) over (partition by resource_id, trading_date, block) as consecutive_hours
    from bid_hours
)

select
    cco.resource_id,
    cco.trading_date,
    cco.hour_ending,
    cco.billing_period,
    cco.obligation_period,
    coalesce(blocks.mw, 0) as bid_mw,
    cast(coalesce(blocks.consecutive_hours, 0) as integer) as consecutive_hours,
    carc.mw as carc_mw,
    case
        when resources.is_hdr and blocks.consecutive_hours < rules.hdr_consecutive_hours then 0
        else least(coalesce(blocks.mw, 0), carc.mw)
    end as mw
from {{ ref('cco') }} as cco
inner join {{ ref('stg_resources') }} as resources on cco.resource_id = resources.resource_id
inner join {{ ref('rules') }} as rules on cco.obligation_period = rules.obligation_period
left join blocks
    on
        cco.resource_id = blocks.resource_id
        and cco.trading_date = blocks.trading_date
        and cco.hour_ending = blocks.hour_ending
left join {{ ref('carc') }} as carc on cco.resource_id = carc.resource_id and cco.billing_period = carc.billing_period
where resources.is_bidder
