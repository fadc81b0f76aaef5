select
    {{ about('obligation_period', 'resource_id', row='requests', column='icap_mw', value='submitted_icap_mw') }},
    'The ICAP of ' || resource_id || ' is the ' || {{ in_mw('icap_mw') }}
    || ' that its power and energy give, and this one is not used.' as message,
    'Leave it blank, or correct power_mw and energy_mwh. To offer less than UCAP, give deposit_mw.' as fix
from {{ ref('qualification_inputs') }} as requests
where abs(submitted_icap_mw - icap_mw) >= 0.001
