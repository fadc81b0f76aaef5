with hours as (
    select
        requests.obligation_period,
        requests.resource_id,
        requests.method,
        coalesce(members.delivery_point, requests.resource_id) as delivery_point,
        calendar.trading_date,
        hours.n as hour_ending,
        past.max_market_price
    from {{ ref('qualification_inputs') }} as requests
    inner join {{ ref('auction_rules') }} as rules on requests.obligation_period = rules.obligation_period
    inner join {{ integers(0, 9) }} as back
        on back.n < if(requests.method = 'bids', 1, rules.production_history_seasons)
    inner join {{ ref('auction_calendar') }} as calendar
        on (requests.last_completed_year - back.n) || '-' || requests.season = calendar.obligation_period
    inner join {{ integers(1, 24) }} as hours
        on hours.n between calendar.first_window_hour and calendar.last_window_hour
    inner join {{ ref('auction_rules') }} as past on calendar.obligation_period = past.obligation_period
    left join {{ ref('stg_auction_resource_members') }} as members on requests.resource_id = members.resource_id
    where requests.method in ('production', 'bids')
),

first_bids as (
    select
        delivery_point,
        min((trading_date, hour_ending)) as first_bid
    from {{ ref('day_ahead_bids') }}
    group by all
)

select
    hours.obligation_period,
    hours.resource_id,
    hours.trading_date,
    hours.hour_ending,
    sum(production.mw)::decimal(20, 3) as mw,
    list_sort(list(distinct hours.delivery_point)) as delivery_points
from hours
inner join {{ ref('stg_auction_production_history') }} as production
    on
        hours.delivery_point = production.delivery_point
        and hours.trading_date = production.trading_date
        and hours.hour_ending = production.hour_ending
where hours.method = 'production'
group by all

union all

select
    hours.obligation_period,
    hours.resource_id,
    hours.trading_date,
    hours.hour_ending,
    -- What is bid at the maximum price cannot be dispatched.
    least(sum(if(bids.price < hours.max_market_price, bids.width_mw, 0)), min(held.mw))::decimal(20, 3) as mw,
    list_sort(coalesce(list(distinct bids.delivery_point) filter (where bids.delivery_point is not null), []))
        as delivery_points
from hours
inner join first_bids
    on
        hours.delivery_point = first_bids.delivery_point
        and (hours.trading_date, hours.hour_ending) >= first_bids.first_bid
left join {{ ref('day_ahead_bids') }} as bids
    on
        hours.delivery_point = bids.delivery_point
        and hours.trading_date = bids.trading_date
        and hours.hour_ending = bids.hour_ending
left join {{ ref('past_obligations') }} as held
    on hours.resource_id = held.resource_id and hours.trading_date = held.trading_date
where hours.method = 'bids'
group by all
