with offers as (
    select
        delivery_point,
        trading_date,
        hour_ending,
        stage,
        hours_ahead,
        quantity_mw,
        price,
        source_file,
        source_line
    from {{ source('raw', 'energy_offers') }}
    where trading_date <= {{ last_settled_date() }}

    union all

    select
        standing.delivery_point,
        standing.trading_date,
        standing.hour_ending,
        standing.stage,
        null as hours_ahead,
        standing.quantity_mw,
        standing.price,
        standing.source_file,
        standing.source_line
    from {{ ref('stg_standing_offers') }} as standing
    where not exists (
        select 1 from {{ source('raw', 'energy_offers') }} as hourly
        where
            hourly.delivery_point = standing.delivery_point
            and hourly.trading_date = standing.trading_date
            and hourly.hour_ending = standing.hour_ending
            and hourly.stage = standing.stage
    )
)

select
    delivery_point,
    trading_date,
    hour_ending,
    stage,
    case stage when 'pre_dispatch' then coalesce(hours_ahead, 1) when 'real_time' then 0 end as hours_ahead,
    quantity_mw,
    price,
    source_file,
    source_line
from offers
