select
    {{ about('terms.obligation_period', row='terms', column='default_offer_cap') }},
    min(mitigation.resource_id) || ' is mitigated, and there is no default offer cap. '
    || arg_min(mitigation.reason, mitigation.resource_id) as message,
    'Give the cap from the pre-auction report.' as fix
from {{ ref('auction_terms') }} as terms
inner join {{ ref('mitigation') }} as mitigation on terms.obligation_period = mitigation.obligation_period
where mitigation.is_mitigated and terms.default_offer_cap is null
group by all
