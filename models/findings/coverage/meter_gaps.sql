{{ config(materialized='view') }}

with known_meters as (
    select meter_id from {{ ref('stg_contributors') }}
    union
    select delivery_point as meter_id from {{ ref('stg_delivery_points') }}
),

read_hours as (
    select
        meter_id,
        {{ plus_hours('trading_date', 'hour_ending - 1') }} as starts_at,
        sum(case when interval_number is null then 12 else 1 end) = 12 as is_complete
    from {{ ref('stg_meter_readings') }}
    where meter_id in (select known_meters.meter_id from known_meters)
    group by meter_id, trading_date, hour_ending
),

wanted_hours as (
    select distinct
        meter_id,
        {{ plus_hours('reading_date', 'reading_hour - 1') }} as starts_at,
        false as is_complete
    from {{ ref('meter_consumption') }}
    where not is_complete
),

hours as (
    select * from read_hours
    union all
    select * from wanted_hours
),

-- A mark just outside each meter's span makes a gap at either end look like any other.
marks as (
    select
        meter_id,
        starts_at
    from hours
    where is_complete

    {% for edge, step in [('min', -1), ('max', 1)] %}
    union all

    select
        meter_id,
        {{ plus_hours(edge ~ '(starts_at)', step) }} as starts_at
    from hours
    group by meter_id
    {% endfor %}
),

gaps as (
    select
        meter_id,
        {{ plus_hours('starts_at', 1) }} as starts_at,
        lead(starts_at) over (partition by meter_id order by starts_at) as ends_at
    from marks
)

select
    gaps.meter_id,
    gaps.starts_at,
    gaps.ends_at,
    count(wanted_hours.starts_at) as needed_hours
from gaps
left join wanted_hours
    on
        gaps.meter_id = wanted_hours.meter_id
        and gaps.starts_at <= wanted_hours.starts_at
        and gaps.ends_at > wanted_hours.starts_at
where gaps.ends_at > gaps.starts_at
group by all
