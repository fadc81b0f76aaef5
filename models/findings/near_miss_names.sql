{{ config(materialized='table') }}

with known as (
    select delivery_point as name from {{ ref('stg_delivery_points') }}
    union
    select meter_id as name from {{ ref('stg_contributors') }}
),

-- Names are compared before their rows are looked for, because most folders have no near miss.
near_misses as (
    select
        used.name,
        known.name as known_name
    from {{ ref('stg_point_names') }} as used
    inner join known on {{ name_skeleton('used.name') }} = {{ name_skeleton('known.name') }}
    where used.name not in (select exact.name from known as exact)
)

select
    near_misses.name,
    mentions.column_name,
    mentions.source_file,
    min(mentions.source_line) as source_line,
    near_misses.known_name,
    lower(near_misses.name) = lower(near_misses.known_name) as is_case_only
from {{ ref('stg_point_mentions') }} as mentions
inner join near_misses on mentions.name = near_misses.name
group by near_misses.name, mentions.column_name, mentions.source_file, near_misses.known_name
