with totals as (
    select
        movements.resource_id,
        calendar.trading_date,
        calendar.obligation_period,
        sum(movements.mw) as net_mw,
        sum(movements.mw * movements.price) as net_value,
        sum(movements.mw) filter (where movements.kind <> 'transfer_out') as gross_mw,
        sum(movements.mw * movements.price) filter (where movements.kind <> 'transfer_out') as gross_value
    from {{ ref('capacity_movements') }} as movements
    inner join {{ ref('calendar') }} as calendar
        on
            movements.obligation_period = calendar.obligation_period
            and movements.effective_date <= calendar.trading_date
    where movements.kind <> 'buyout'
    group by all
),

weighted as (
    select
        resource_id,
        trading_date,
        obligation_period,
        cast(case when net_mw > 0 then net_mw else gross_mw end as decimal(20, 3)) as priced_mw,
        cast(case when net_mw > 0 then net_value else gross_value end as decimal(20, 5)) as daily_value
    from totals
)

select
    *,
    {{ divide_round('daily_value', 'priced_mw', 2, denominator_places=3) }} as price
from weighted
where priced_mw > 0
