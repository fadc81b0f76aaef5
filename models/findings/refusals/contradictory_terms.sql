{%- set kinds = {
    'rate_per_mw_day': ('a fixed rate', 'revenue_share', ['rate_per_mwh', 'tier_schedule']),
    'revenue_share': ('a share', 'rate_per_mw_day', ['shortfall_basis', 'charge_cap_share']),
} -%}

with terms as (
    select * from {{ ref('stg_contributor_terms') }}
)

select
    {{ about(row='terms', column='rate_per_mw_day') }},
    'Meter ' || meter_id || ' has both a fixed rate and a revenue_share.' as message,
    'Keep the one that its contract has, and leave the other blank. A 0 is not a blank.' as fix
from terms
where revenue_share is not null and rate_per_mw_day is not null

union all

select
    {{ about(row='terms', column='revenue_share') }},
    'Meter ' || meter_id || ' has neither a revenue_share nor a rate_per_mw_day.' as message,
    'Give one of the two, in a column of that name. '
    || 'For a site that is paid only by the MWh, give a rate_per_mw_day of 0.' as fix
from terms
where revenue_share is null and rate_per_mw_day is null

{%- for own, (kind, other, columns) in kinds.items() %}
{%- for column in columns %}

union all

select
    {{ about(row='terms', column=column) }},
    'This term goes only with {{ kind }}, and meter ' || meter_id || ' has a {{ other }}.' as message,
    'Leave it blank on this row, or give a {{ own }} in place of the {{ other }}.' as fix
from terms
where {{ column }} is not null and {{ own }} is null and {{ other }} is not null
{%- endfor %}
{%- endfor %}
