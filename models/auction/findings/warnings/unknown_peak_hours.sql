with used_days as (
    select distinct
        obligation_period,
        resource_id,
        trading_date
    from {{ ref('window_history') }}
),

gaps as (
    select
        calendar.trading_date,
        calendar.trading_date not in (select peaks.trading_date from {{ ref('peak_hours') }} as peaks) as is_left_out,
        calendar.trading_date || if(count(*) = 1, ' hour ', ' hours ') || if(
            count(*) > 1 and count(*) = max(hours.n) - min(hours.n) + 1,
            min(hours.n) || ' to ' || max(hours.n),
            string_agg(hours.n, ', ' order by hours.n)
        ) as gap
    from {{ ref('auction_calendar') }} as calendar
    inner join {{ integers(1, 24) }} as hours
        on hours.n between calendar.first_window_hour and calendar.last_window_hour
    anti join {{ ref('stg_auction_ontario_demand') }} as demand
        on calendar.trading_date = demand.trading_date and hours.n = demand.hour_ending
    group by calendar.trading_date
)

select
    {{ about('used_days.obligation_period', 'used_days.resource_id') }},
    used_days.resource_id || '''s history for ' || used_days.obligation_period || ' lacks Ontario demand for '
    || array_to_string(list(gaps.gap order by gaps.trading_date)[:5], '; ')
    || if(count(*) > 5, '; and ' || (count(*) - 5) || ' more day(s) up to ' || max(gaps.trading_date), '') || '.'
    || coalesce(
        ' It leaves out ' || count_if(gaps.is_left_out) || ' business day(s) from '
        || min(gaps.trading_date) filter (where gaps.is_left_out) || ', whose peak hours are not known.',
        ''
    )
    || if(bool_and(gaps.is_left_out), '', ' A peak that is taken from part of a window may be the wrong one.')
        as message,
    'Add those hours to ontario_demand.' as fix
from used_days
inner join gaps on used_days.trading_date = gaps.trading_date
group by used_days.obligation_period, used_days.resource_id
