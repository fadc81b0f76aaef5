-- The seasons in which a public report gives some of a delivery point's output.
with reported as (
    select distinct
        production.delivery_point,
        calendar.obligation_period as past_period
    from {{ ref('stg_auction_reported_production') }} as production
    inner join {{ ref('auction_calendar') }} as calendar on production.trading_date = calendar.trading_date
),

used as (
    select distinct
        history.obligation_period,
        history.resource_id,
        calendar.obligation_period as past_period,
        unnest(history.delivery_points) as delivery_point
    from {{ ref('qualification_hours') }} as history
    inner join {{ ref('auction_calendar') }} as calendar on history.trading_date = calendar.trading_date
)

select
    {{ about('used.obligation_period', 'used.resource_id') }},
    used.delivery_point || ' has no output in ' || count(*) || ' peak hour(s) of ' || used.past_period
    || ', so the UCAP of ' || used.resource_id || ' rests on the others. The first is hour '
    || min_by(peaks.hour_ending, (peaks.trading_date, peaks.hour_ending)) || ' of ' || min(peaks.trading_date) || '.'
        as message,
    'Download those months'' reports again, or give the hours in production_history.' as fix
from used
semi join reported on used.delivery_point = reported.delivery_point and used.past_period = reported.past_period
inner join {{ ref('peak_hours') }} as peaks on used.past_period = peaks.obligation_period
anti join {{ ref('stg_auction_production_history') }} as production
    on
        used.delivery_point = production.delivery_point
        and peaks.trading_date = production.trading_date
        and peaks.hour_ending = production.hour_ending
group by used.obligation_period, used.resource_id, used.delivery_point, used.past_period
