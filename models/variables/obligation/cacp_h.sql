select
    cacp.resource_id,
    cacp.trading_date,
    cacp.price as cacp,
    calendar.window_hours,
    {{ divide_round('cacp.price', 'calendar.window_hours', 10) }} as price
from {{ ref('cacp') }} as cacp
inner join {{ ref('calendar') }} as calendar on cacp.trading_date = calendar.trading_date
where calendar.is_business_day
