select
    calendar.billing_period,
    calendar.obligation_period,
    min(calendar.trading_date) as first_date,
    max(calendar.trading_date) as last_date,
    cast(count_if(calendar.is_business_day) as integer) as business_days
from {{ ref('calendar') }} as calendar
where
    calendar.is_settled
    and calendar.billing_period >= (select min(months.billing_period) from {{ ref('input_months') }} as months)
group by calendar.billing_period, calendar.obligation_period
