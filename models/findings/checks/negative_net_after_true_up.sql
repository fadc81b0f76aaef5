select
    {{ about('periods.last_billing_period', 'lines.resource_id') }},
    'After CACT, ' || lines.resource_id || ' nets ' || sum(lines.amount) || ' for ' || lines.obligation_period || '.'
        as message,
    {{ product_fault() }} as fix
from {{ ref('settlement_lines') }} as lines
inner join {{ ref('obligation_periods') }} as periods on lines.obligation_period = periods.obligation_period
where
    periods.last_date <= {{ last_settled_date() }}
    and lines.charge not in ('CADC', 'CABOC', 'CATAP', 'CAEOP', 'CAU')
group by periods.last_billing_period, lines.resource_id, lines.obligation_period
having sum(lines.amount) < 0
