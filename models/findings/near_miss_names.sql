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

used as (
    {% for extract, column in uses %}
    select
        {{ column }} as name,
        '{{ column }}' as column_name,
        source_file,
        min(source_line) as source_line
    from {{ source('raw', extract) }}
    where {{ column }} not in (select known.name from known)
    group by all
    {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    used.*,
    known.name as known_name,
    lower(used.name) = lower(known.name) as is_case_only
from used
inner join known on {{ name_skeleton('used.name') }} = {{ name_skeleton('known.name') }}
