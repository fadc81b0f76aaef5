with blocks as (
    select
        calendar.obligation_period,
        calendar.trading_date,
        demand.hour_ending as first_hour,
        sum(demand.mw) over four_hours as demand_mwh,
        count(*) over four_hours as known_hours
    from {{ ref('auction_calendar') }} as calendar
    inner join {{ ref('stg_auction_ontario_demand') }} as demand
        on
            calendar.trading_date = demand.trading_date
            and demand.hour_ending between calendar.first_window_hour and calendar.last_window_hour
    window four_hours as (
        partition by calendar.trading_date order by demand.hour_ending range between current row and 3 following
    )
),

peaks as (
    select * from blocks
    where known_hours = 4
    qualify row_number() over (partition by trading_date order by demand_mwh desc, first_hour asc) = 1
)

select
    peaks.obligation_period,
    peaks.trading_date,
    peaks.first_hour + later.n as hour_ending
from peaks
cross join {{ integers(0, 3) }} as later
