select
    {{ about('caboc.billing_period', 'caboc.resource_id') }},
    'Buy-out ' || caboc.source_id || ' costs $' || -caboc.amount || ' for ' || caboc.obligation_period
    || ' by the formula of ' || caboc.buyout_rule
    || '. By that of 2024, the last whose text could be read, it would cost $' || -earlier.amount || '.' as message,
    'If the IESO charges that, set buyout_rule to 2024.' as fix
from {{ ref('caboc') }} as caboc
inner join {{ ref('caboc_versions') }} as earlier
    on caboc.source_id = earlier.buyout_id and caboc.obligation_period = earlier.obligation_period
where caboc.buyout_rule <> '2024' and earlier.buyout_rule = '2024'
