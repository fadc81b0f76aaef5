select
    calendar.trading_date,
    hours.n as hour_ending,
    calendar.billing_period,
    calendar.obligation_period,
    calendar.is_settled
from {{ ref('calendar') }} as calendar
inner join {{ integers(1, 24) }} as hours on hours.n between calendar.first_window_hour and calendar.last_window_hour
