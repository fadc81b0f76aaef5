select
    days.resource_id,
    days.trading_date,
    days.billing_period,
    days.obligation_period,
    days.participant_id,
    days.cco_mw,
    days.cacp,
    days.window_hours,
    days.cnpf,
    cast(sum(hours.shortfall_mw) as decimal(20, 3)) as shortfall_mwh,
    cast(sum(hours.surplus_mw) as decimal(20, 13)) as surplus_mwh,
    {{ divide_round('sum(hours.surplus_mw) * days.cacp * days.cnpf', 'days.window_hours', 2) }} as surplus_amount
from {{ ref('obligation_days') }} as days
inner join {{ ref('hourly_availability') }} as hours
    on days.resource_id = hours.resource_id and days.trading_date = hours.trading_date
group by
    days.resource_id, days.trading_date, days.billing_period, days.obligation_period, days.participant_id,
    days.cco_mw, days.cacp, days.window_hours, days.cnpf
