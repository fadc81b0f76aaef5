select
    {{ about('caac.billing_period', 'caac.resource_id') }},
    caac.resource_id || ' would owe $' || -sum(caac.amount_if_assessed) || ' in availability charges for '
    || caac.billing_period || ', not $' || -sum(caac.amount) || ', if every business day were assessed.' as message,
    'The rules assess a dispatchable load on standby days only. If the IESO assesses yours every day, set '
    || 'dispatchable_load_needs_standby to false.' as fix
from {{ ref('caac') }} as caac
inner join {{ ref('stg_resources') }} as resources on caac.resource_id = resources.resource_id
where resources.resource_type = 'dispatchable_load'
group by caac.billing_period, caac.resource_id
having sum(caac.amount_if_assessed) <> sum(caac.amount)
