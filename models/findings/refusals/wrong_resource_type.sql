{%- set generator_import = "resources.resource_type = 'generator_import'" -%}
{%- set extracts = [
    ('data_failures', 'A data failure', 'a virtual HDR or a generator import',
        generator_import ~ ' or (resources.is_hdr and resources.is_virtual)'),
    ('import_calls', 'An import call', 'a generator import', generator_import),
    ('overcommitments', 'An over-commitment', 'a generator import', generator_import),
] -%}

{% for extract, fact, allowed, is_allowed in extracts %}
select
    {{ about(resource_id='facts.resource_id', row='facts', column='resource_id') }},
    '{{ fact }} applies only to {{ allowed }}, but ' || facts.resource_id || ' is ' || resources.resource_type
    || case when resources.is_hdr and not resources.is_virtual then ' and not virtual.' else '.' end as message,
    'Remove this row, or correct the resource in the resources extract.' as fix
from {{ ref('stg_resource_mentions') }} as facts
inner join {{ ref('stg_resources') }} as resources on facts.resource_id = resources.resource_id
where facts.extract_name = '{{ extract }}' and not ({{ is_allowed }})
{% if not loop.last %}union all{% endif %}
{% endfor %}
