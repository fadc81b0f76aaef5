{%- set uses = [
    ('participant', 'intertie_schedules', 'participant_id'),
    ('participant', 'intertie_offers', 'participant_id'),
    ('participant', 'generator_starts', 'participant_id'),
    ('participant', 'fuel_claims', 'participant_id'),
    ('participant', 'withdrawals', 'participant_id'),
    ('participant', 'sharing_groups', 'participant_id'),
    ('group', 'sharing_groups', 'group_id'),
    ('place', 'intertie_schedules', 'intertie'),
    ('place', 'intertie_offers', 'intertie'),
    ('place', 'interval_prices', 'location'),
    ('place', 'generator_starts', 'delivery_point'),
    ('place', 'generator_intervals', 'delivery_point'),
    ('place', 'fuel_claims', 'delivery_point'),
    ('place', 'withdrawals', 'delivery_point'),
] -%}

{% for kind, extract, column in uses %}
select
    '{{ kind }}' as kind,
    {{ loop.index }} as precedence,
    {{ column }} as name,
    '{{ column }}' as column_name,
    source_file,
    min(source_line) as source_line
from {{ source('raw', extract) }}
group by {{ column }}, source_file
{% if not loop.last %}union all{% endif %}
{% endfor %}
