{%- set references = [
    ('resource_members', 'resource_id'),
    ('obligations', 'resource_id'),
    ('transfers', 'from_resource_id'),
    ('transfers', 'to_resource_id'),
    ('buyouts', 'resource_id'),
    ('overcommitments', 'resource_id'),
    ('registered_capability', 'resource_id'),
    ('standby_notices', 'resource_id'),
    ('data_failures', 'resource_id'),
    ('import_calls', 'resource_id'),
    ('activations', 'resource_id'),
    ('contributors', 'resource_id'),
    ('capacity_tests', 'resource_id'),
] -%}

{% for extract, column in references %}
select
    '{{ extract }}' as extract_name,
    '{{ column }}' as column_name,
    {{ column }} as resource_id,
    source_file,
    source_line
from {{ source('raw', extract) }}
{% if not loop.last %}union all{% endif %}
{% endfor %}
