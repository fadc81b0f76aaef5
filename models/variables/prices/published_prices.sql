with hours as (
    select distinct
        hours.trading_date,
        hours.hour_ending,
        hours.obligation_period,
        rules.emergency_price
    from {{ ref('emergency_hours') }} as hours
    inner join {{ ref('rules') }} as rules on hours.obligation_period = rules.obligation_period
    where hours.is_renewed
),

real_time as (
    select
        trading_date,
        hour_ending,
        cast(count(*) as integer) as intervals,
        cast(sum(price) as decimal(20, 2)) as total
    from {{ ref('stg_real_time_zonal_prices') }}
    group by trading_date, hour_ending
)

select
    hours.trading_date,
    hours.hour_ending,
    hours.obligation_period,
    hours.emergency_price,
    case
        when hours.emergency_price = 'real_time_zonal' then 'Real-time Ontario zonal price'
        when hours.emergency_price = 'ontario_price' and lfda.rate is not null then 'Ontario price'
        else 'Day-ahead Ontario zonal price'
    end as price_name,
    cast(day_ahead.price as decimal(20, 2)) as day_ahead_price,
    cast(lfda.rate as decimal(20, 2)) as lfda,
    coalesce(not lfda.is_preliminary, false) as is_lfda_final,
    coalesce(real_time.intervals, 0) as real_time_intervals,
    real_time.total as real_time_total,
    cast(
        case
            when hours.emergency_price = 'ontario_price' then day_ahead.price + coalesce(lfda.rate, 0)
            when hours.emergency_price = 'day_ahead_zonal' then day_ahead.price
            when real_time.intervals = 12 then {{ divide_round('real_time.total', '12', 2) }}
        end as decimal(20, 2)
    ) as price
from hours
left join {{ ref('stg_day_ahead_zonal_prices') }} as day_ahead
    on hours.trading_date = day_ahead.trading_date and hours.hour_ending = day_ahead.hour_ending
left join {{ ref('stg_lfda_rates') }} as lfda
    on hours.trading_date = lfda.trading_date and hours.hour_ending = lfda.hour_ending
left join real_time on hours.trading_date = real_time.trading_date and hours.hour_ending = real_time.hour_ending
