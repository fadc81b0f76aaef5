{{ config(materialized='view') }}

select
    calendar.trading_date,
    calendar.billing_period,
    calendar.obligation_period,
    cast(year(calendar.trading_date) as integer) as year_number,
    cast(month(calendar.trading_date) as integer) as month_number,
    {{ iso_weekday('calendar.trading_date') }} as weekday_number,
    calendar.is_business_day,
    calendar.holiday_name,
    calendar.window_hours
from {{ ref('calendar') }} as calendar
inner join {{ ref('settled_months') }} as months on calendar.billing_period = months.billing_period
