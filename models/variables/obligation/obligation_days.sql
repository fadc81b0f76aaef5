select
    cco.resource_id,
    cco.trading_date,
    cco.billing_period,
    cco.obligation_period,
    cco.participant_id,
    cco.mw as cco_mw,
    cacp_h.cacp,
    calendar.window_hours,
    cnpf.factor as cnpf,
    cast(cco.mw * coalesce(cacp_h.cacp, 0) as decimal(20, 5)) as payment
from {{ ref('daily_cco') }} as cco
inner join {{ ref('calendar') }} as calendar on cco.trading_date = calendar.trading_date
inner join {{ ref('cnpf') }} as cnpf on cco.billing_period = cnpf.billing_period
left join {{ ref('cacp_h') }} as cacp_h
    on cco.resource_id = cacp_h.resource_id and cco.trading_date = cacp_h.trading_date
where calendar.is_business_day and calendar.is_settled
