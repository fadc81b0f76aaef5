-- What a line would gain with one more of a business day, or with a month's CNPF higher by 1.
{% for charge, sign in [('caap', '1'), ('caadm', '-1'), ('cacif', '-1'), ('cacc', '-charge.multiplier')] %}
select
    charge.line_id,
    days.trading_date,
    null as cnpf_period,
    null as cnpf,
    cast({{ sign }} * days.payment as decimal(30, 15)) as gain
from {{ ref(charge) }} as charge
inner join {{ ref('obligation_days') }} as days
    on charge.resource_id = days.resource_id and charge.billing_period = days.billing_period
where charge.amount <> 0

union all
{% endfor %}

select
    cacd.line_id,
    days.trading_date,
    null as cnpf_period,
    null as cnpf,
    cast(-cacd.deficiency_multiplier * cacd.ocmw_mw * days.cacp as decimal(30, 15)) as gain
from {{ ref('cacd') }} as cacd
inner join {{ ref('obligation_days') }} as days
    on cacd.resource_id = days.resource_id and cacd.billing_period = days.billing_period

{% for date, month, cnpf, price, condition in [
    ('days.trading_date', 'null', 'null', 'days.price_per_mw', 'true'),
    ('null', 'days.billing_period', 'days.cnpf', '-days.cacp', "days.buyout_rule = '2024'"),
] %}
union all

select
    caboc.line_id,
    {{ date }} as gained_date,
    {{ month }} as cnpf_period,
    {{ cnpf }} as month_cnpf,
    cast(caboc.buyout_share * caboc.cboc_mw * {{ price }} as decimal(30, 15)) as gain
from {{ ref('caboc') }} as caboc
inner join {{ ref('caboc_days') }} as days
    on caboc.source_id = days.buyout_id and caboc.obligation_period = days.obligation_period
where caboc.buyout_rule = days.buyout_rule and {{ condition }}
{% endfor %}

{% for charge, cnpf in [('caac', 'cnpf'), ('cadc', 'cnpf'), ('cacc', 'multiplier')] %}
union all

select
    line_id,
    null as trading_date,
    billing_period as cnpf_period,
    {{ cnpf }} as month_cnpf,
    cast({{ divide_round('amount', cnpf, 6, denominator_places=10) }} as decimal(30, 15)) as gain
from {{ ref(charge) }}
where amount <> 0
{% endfor %}
