select
    {{ about('periods.last_billing_period', 'lines.resource_id') }},
    'After CACT, ' || lines.resource_id || ' nets ' || sum(lines.amount) || ' for ' || lines.obligation_period || '.'
        as message,
    {{ product_fault() }} as fix
from {{ ref('settlement_lines') }} as lines
inner join {{ ref('obligation_periods') }} as periods on lines.obligation_period = periods.obligation_period
inner join {{ ref('charge_catalogue') }} as catalogue on lines.charge = catalogue.charge
where
    periods.last_date <= {{ last_settled_date() }}
    and (catalogue.in_cact is not null or lines.charge = 'CACT')
group by periods.last_billing_period, lines.resource_id, lines.obligation_period
having sum(lines.amount) < 0
