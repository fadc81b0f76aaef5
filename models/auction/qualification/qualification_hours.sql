with assessed as (
    select
        requests.obligation_period,
        requests.resource_id,
        requests.method,
        coalesce(members.delivery_point, requests.resource_id) as delivery_point,
        calendar.trading_date,
        past.max_market_price
    from {{ ref('qualification_inputs') }} as requests
    inner join {{ ref('auction_rules') }} as rules on requests.obligation_period = rules.obligation_period
    inner join {{ integers(0, 9) }} as back
        on back.n < if(requests.method = 'bids', 1, rules.production_history_seasons)
    inner join {{ ref('auction_calendar') }} as calendar
        on (requests.last_completed_year - back.n) || '-' || requests.season = calendar.obligation_period
    inner join {{ ref('auction_rules') }} as past on calendar.obligation_period = past.obligation_period
    left join {{ source('raw_auction', 'resource_members') }} as members on requests.resource_id = members.resource_id
    where requests.method in ('production', 'bids')
),

history as (
    select
        assessed.*,
        production.hour_ending,
        production.mw
    from assessed
    inner join {{ source('raw_auction', 'production_history') }} as production
        on assessed.delivery_point = production.delivery_point and assessed.trading_date = production.trading_date
    where assessed.method = 'production'

    union all

    select
        assessed.*,
        bids.hour_ending,
        -- What is bid at the maximum price cannot be dispatched.
        if(bids.price < assessed.max_market_price, bids.width_mw, 0) as mw
    from assessed
    inner join {{ ref('day_ahead_bids') }} as bids
        on assessed.delivery_point = bids.delivery_point and assessed.trading_date = bids.trading_date
    where assessed.method = 'bids'
)

-- A day whose peak is unknown leaves one row, with no hour.
select
    history.obligation_period,
    history.resource_id,
    history.trading_date,
    peaks.hour_ending,
    sum(history.mw) filter (where peaks.hour_ending is not null)::decimal(20, 3) as mw,
    list_sort(list(distinct history.delivery_point)) as delivery_points
from history
left join {{ ref('peak_hours') }} as peaks on history.trading_date = peaks.trading_date
where coalesce(peaks.hour_ending = history.hour_ending, true)
group by all
