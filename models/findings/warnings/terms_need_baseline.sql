{%- set terms = [
    ('rate_per_mwh', 'terms.rate_per_mwh > 0', 'it earns no energy pay'),
    ('tier_schedule', 'terms.tier_schedule is not null', 'its factor is always 1'),
    ('shortfall_basis', "terms.shortfall_basis = 'site'", "its shortfall is that on the resource''s"),
] -%}

{% for column, is_given, outcome in terms %}
select distinct
    {{ about(resource_id='days.resource_id', row='terms', column=column) }},
    'Meter ' || terms.meter_id || ' has no baseline of its own, as ' || days.resource_id || ' is '
    || resources.resource_type || ', so {{ outcome }}.' as message,
    'Leave it blank, and settle that term with the customer apart.' as fix
from {{ ref('payout_terms') }} as terms
inner join {{ ref('term_days') }} as days on terms.meter_id = days.meter_id and terms.first_date = days.terms_date
inner join {{ ref('stg_resources') }} as resources on days.resource_id = resources.resource_id
where resources.resource_type <> 'hdr_ci' and {{ is_given }}
{% if not loop.last %}union all{% endif %}
{% endfor %}
