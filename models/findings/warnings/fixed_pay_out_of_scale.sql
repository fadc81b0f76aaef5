with months as (
    select
        resource_id,
        billing_period,
        cast(max(cacp) as decimal(20, 2)) as price
    from {{ ref('obligation_days') }}
    group by all
)

select
    {{ about('pay.billing_period', 'pay.resource_id', row='pay', column='rate_per_mw_day') }},
    'Meter ' || pay.meter_id || ' is paid $' || pay.amount || ' for ' || pay.nominated_mw || ' MW in '
    || pay.billing_period || ', and all of ' || pay.resource_id || ' earns $' || caap.amount || ' at $' || months.price
    || ' a MW-day.' as message,
    'Check that the nomination is in MW, and that the rate is for a day and not for a month or a year.' as fix
from {{ ref('fixed_pay') }} as pay
inner join {{ ref('caap') }} as caap on pay.resource_id = caap.resource_id and pay.billing_period = caap.billing_period
inner join months on pay.resource_id = months.resource_id and pay.billing_period = months.billing_period
where caap.amount > 0 and (pay.amount > 10 * caap.amount or pay.rate_per_mw_day > 10 * months.price)
