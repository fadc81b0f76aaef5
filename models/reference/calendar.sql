with holidays as (
    select
        holiday_date,
        'Listed in the holidays extract' as holiday_name
    from {{ ref('stg_holidays') }}

    union all

    select
        built_in.holiday_date,
        built_in.holiday_name
    from {{ ref('built_in_holidays') }} as built_in
    where year(built_in.holiday_date) not in (select year(own.holiday_date) from {{ ref('stg_holidays') }} as own)
),

days as (
    select
        periods.obligation_period,
        periods.first_date + offsets.n as trading_date,
        case periods.season when 'summer' then rules.summer_window_first_hour else rules.winter_window_first_hour end
            as first_window_hour,
        case periods.season when 'summer' then rules.summer_window_last_hour else rules.winter_window_last_hour end
            as last_window_hour
    from {{ ref('obligation_periods') }} as periods
    inner join {{ ref('rules') }} as rules on periods.obligation_period = rules.obligation_period
    inner join {{ integers(0, 183) }} as offsets on periods.first_date + offsets.n <= periods.last_date
),

business_days as (
    select
        days.*,
        holidays.holiday_name,
        {{ iso_weekday('days.trading_date') }} <= 5 and holidays.holiday_date is null as is_business_day
    from days
    left join holidays on days.trading_date = holidays.holiday_date
)

select
    trading_date,
    {{ billing_period_of('trading_date') }} as billing_period,
    obligation_period,
    holiday_name,
    is_business_day,
    cast(count_if(is_business_day) over (order by trading_date) as integer) as business_day_number,
    case when is_business_day then first_window_hour end as first_window_hour,
    case when is_business_day then last_window_hour end as last_window_hour,
    case when is_business_day then last_window_hour - first_window_hour + 1 else 0 end as window_hours,
    coalesce(trading_date <= {{ last_settled_date() }}, false) as is_settled
from business_days
