select
    {{ about('billing_period') }},
    '$' || amount || ' of the capacity cost of ' || billing_period
    || ' is not recovered, because no Class B or Fort Frances load has any volume.' as message,
    'Add the month''s loads, or its row in market_totals if you hold only part of the market.' as fix
from {{ ref('unshared_costs') }}
where has_loads
