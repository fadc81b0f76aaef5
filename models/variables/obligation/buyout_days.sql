select
    cboc.buyout_id,
    calendar.trading_date,
    cboc.resource_id,
    calendar.billing_period,
    cacp.price as cacp,
    cnpf.factor as cnpf,
    cast(cacp.price * (1 - cnpf.factor) as decimal(20, 12)) as price_per_mw,
    cboc.obligation_period
from {{ ref('cboc') }} as cboc
inner join {{ ref('calendar') }} as calendar
    on cboc.obligation_period = calendar.obligation_period and cboc.effective_date <= calendar.trading_date
inner join {{ ref('cacp') }} as cacp
    on cboc.resource_id = cacp.resource_id and calendar.trading_date = cacp.trading_date
inner join {{ ref('cnpf') }} as cnpf on calendar.billing_period = cnpf.billing_period
where calendar.is_business_day
