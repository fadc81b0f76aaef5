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

with mentions as (
    {% for extract, column in references %}
    select {{ about(resource_id='mention.' ~ column, row='mention', column=column) }}
    from {{ source('raw', extract) }} as mention
    {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    mentions.*,
    'There is no resource ' || mentions.value || ' in the resources extract.' as message,
    'Add it there, or correct the name.' || {{ nearest_name('mentions.value', ref('stg_resources'), 'resource_id') }}
        as fix
from mentions
where mentions.value not in (select known.resource_id from {{ ref('stg_resources') }} as known) and mentions.value <> ''
