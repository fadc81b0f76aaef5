select
    {{ about('pay.billing_period', 'pay.resource_id', row='pay', column='rate_per_mw_day') }},
    'Meter ' || pay.meter_id || ' is paid $' || pay.amount || ' for ' || pay.nominated_mw || ' MW in '
    || pay.billing_period || ', and all of ' || pay.resource_id || ' earns $' || caap.amount || '.' as message,
    'Check that the nomination is in MW, and that the rate is for a day and not for a month or a year.' as fix
from {{ ref('fixed_pay') }} as pay
inner join {{ ref('caap') }} as caap on pay.resource_id = caap.resource_id and pay.billing_period = caap.billing_period
where caap.amount > 0 and pay.amount > 10 * caap.amount
