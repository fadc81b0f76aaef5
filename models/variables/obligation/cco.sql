select
    daily.resource_id,
    daily.trading_date,
    hours.hour_ending,
    daily.billing_period,
    daily.obligation_period,
    daily.mw
from {{ ref('daily_cco') }} as daily
inner join {{ ref('window_hours') }} as hours on daily.trading_date = hours.trading_date
where hours.is_settled and daily.mw > 0
