with pairs as (
    select
        *,
        false as is_stand_in
    from {{ ref('stg_energy_offers') }}

    union all

    select
        *,
        true as is_stand_in
    from {{ ref('stand_in_offers') }}
),

-- Before the joins, so that the sort carries no more than it must.
widths as (
    select
        *,
        quantity_mw - lag(quantity_mw, 1, 0) over (
            partition by delivery_point, trading_date, hour_ending, stage, hours_ahead order by quantity_mw
        ) as width_mw
    from pairs
),

testing_days as (
    select distinct calendar.trading_date
    from {{ ref('calendar') }} as calendar
    inner join {{ ref('stg_testing_windows') }} as windows
        on calendar.trading_date between windows.first_date and windows.last_date
),

laminations as (
    select
        pairs.*,
        points.resource_id,
        calendar.billing_period,
        calendar.obligation_period,
        -- Every lamination of an offer counts, and so they add up to its largest quantity.
        not points.is_bidder or (
            pairs.price < rules.max_market_price
            and (pairs.price > rules.bid_price_floor or testing_days.trading_date is not null)
        ) as is_counted,
        points.is_bidder and pairs.price <= rules.bid_price_floor and testing_days.trading_date is not null
            as is_floor_waived
    from widths as pairs
    inner join {{ ref('stg_delivery_points') }} as points on pairs.delivery_point = points.delivery_point
    inner join {{ ref('calendar') }} as calendar on pairs.trading_date = calendar.trading_date
    inner join {{ ref('rules') }} as rules on calendar.obligation_period = rules.obligation_period
    left join testing_days on pairs.trading_date = testing_days.trading_date
)

select
    delivery_point,
    trading_date,
    hour_ending,
    stage,
    hours_ahead,
    quantity_mw,
    resource_id,
    billing_period,
    obligation_period,
    price,
    cast(case when is_counted then width_mw else 0 end as decimal(12, 3)) as counted_mw,
    is_stand_in,
    source_file,
    source_line,
    is_counted,
    is_floor_waived
from laminations
