select
    movements.resource_id,
    calendar.trading_date,
    calendar.billing_period,
    calendar.obligation_period,
    movements.participant_id,
    cast(
        sum(case when movements.effective_date <= calendar.trading_date then movements.mw else 0 end) as decimal(20, 3)
    ) as mw
from {{ ref('capacity_movements') }} as movements
inner join {{ ref('calendar') }} as calendar on movements.obligation_period = calendar.obligation_period
group by all
