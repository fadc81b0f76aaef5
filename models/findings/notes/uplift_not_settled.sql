select
    {{ about('billing_period') }},
    'There are no loads, so no uplift recovers the $' || amount || ' that capacity cost in ' || billing_period || '.'
        as message,
    'Add the loads extract if you pay the uplift.' as fix
from {{ ref('unshared_costs') }}
where not has_loads
