{{ config(materialized='table') }}

{%- set uses = [
    ('energy_offers', 'delivery_point'),
    ('standing_offers', 'delivery_point'),
    ('generator_capability', 'delivery_point'),
    ('dispatch_schedules', 'delivery_point'),
    ('meter_readings', 'meter_id'),
    ('contributor_outages', 'meter_id'),
] %}

with known as (
    select delivery_point as name from {{ ref('stg_delivery_points') }}
    union
    select meter_id as name from {{ ref('stg_contributors') }}
),

-- Names are compared before their rows are looked for, because most folders have no near miss.
used as (
    {% for extract, column in uses %}
    select distinct {{ column }} as name from {{ source('raw', extract) }}
    {% if not loop.last %}union{% endif %}
    {% endfor %}
),

near_misses as (
    select
        used.name,
        known.name as known_name
    from used
    inner join known on {{ name_skeleton('used.name') }} = {{ name_skeleton('known.name') }}
    where used.name not in (select exact.name from known as exact)
)

{% for extract, column in uses %}
select
    near_misses.name,
    '{{ column }}' as column_name,
    used_rows.source_file,
    min(used_rows.source_line) as source_line,
    near_misses.known_name,
    lower(near_misses.name) = lower(near_misses.known_name) as is_case_only
from {{ source('raw', extract) }} as used_rows
inner join near_misses on used_rows.{{ column }} = near_misses.name
group by all
{% if not loop.last %}union all{% endif %}
{% endfor %}
