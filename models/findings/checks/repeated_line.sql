select
    {{ about('billing_period', 'resource_id') }},
    charge || ' line ' || line_id || ' appears ' || count(*) || ' times.' as message,
    {{ product_fault() }} as fix
from {{ ref('settlement_lines') }}
group by billing_period, resource_id, charge, line_id
having count(*) > 1
