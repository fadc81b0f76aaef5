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
),

hours as (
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
            when blocks.mw is null then 'no_bid'
            when resources.is_hdr and blocks.consecutive_hours < rules.hdr_consecutive_hours then 'short_run'
            when carc.mw is not null then 'registered'
            else 'bid'
        end as basis,
        resources.is_hdr and count(*) over (partition by cco.resource_id, cco.trading_date, blocks.block)
        < rules.hdr_consecutive_hours as is_short_in_window
    from {{ ref('cco') }} as cco
    inner join {{ ref('stg_resources') }} as resources on cco.resource_id = resources.resource_id
    inner join {{ ref('rules') }} as rules on cco.obligation_period = rules.obligation_period
    left join blocks
        on
            cco.resource_id = blocks.resource_id
            and cco.trading_date = blocks.trading_date
            and cco.hour_ending = blocks.hour_ending
    left join {{ ref('carc') }} as carc
        on cco.resource_id = carc.resource_id and cco.billing_period = carc.billing_period
    where resources.is_bidder
)

select
    resource_id,
    trading_date,
    hour_ending,
    billing_period,
    obligation_period,
    bid_mw,
    consecutive_hours,
    carc_mw,
    case basis when 'bid' then bid_mw when 'registered' then least(bid_mw, carc_mw) else 0 end as mw,
    basis,
    is_short_in_window and basis in ('bid', 'registered') as needs_hours_outside_window
from hours
