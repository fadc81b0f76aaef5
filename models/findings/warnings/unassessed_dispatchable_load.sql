select
    case when switch.is_overridden then 'info' else 'warning' end as severity,
    {{ about('caac.billing_period', 'caac.resource_id') }},
    caac.resource_id || ' would owe $' || -sum(caac.amount_if_assessed) || ' in availability charges for '
    || caac.billing_period || ', not $' || -sum(caac.amount) || ', if every business day were assessed.' as message,
    'The rules assess a dispatchable load on standby days only, but the 2021 auction design sends it no '
    || 'standby notices. In rule_overrides, set dispatchable_load_needs_standby to false if the IESO assesses yours '
    || 'every day, or to true if not.' as fix
from {{ ref('caac') }} as caac
inner join {{ ref('stg_resources') }} as resources on caac.resource_id = resources.resource_id
inner join {{ ref('parameters') }} as switch
    on caac.obligation_period = switch.obligation_period and switch.parameter = 'dispatchable_load_needs_standby'
where resources.resource_type = 'dispatchable_load'
group by caac.billing_period, caac.resource_id, switch.is_overridden
having sum(caac.amount_if_assessed) <> sum(caac.amount)
