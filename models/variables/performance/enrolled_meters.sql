{{ config(materialized='ephemeral') }}

select
    activations.resource_id,
    activations.trading_date,
    contributors.meter_id,
    -- Of two enrolments that overlap, the later one describes the meter.
    max_by(contributors.is_control, contributors.first_date) as is_control,
    max_by(contributors.source_file, contributors.first_date) as source_file,
    max_by(contributors.source_line, contributors.first_date) as source_line
from {{ ref('measured_activations') }} as activations
inner join {{ ref('stg_contributors') }} as contributors
    on
        activations.resource_id = contributors.resource_id
        and activations.trading_date between contributors.first_date and contributors.last_date
group by all

union all

select
    activations.resource_id,
    activations.trading_date,
    points.delivery_point as meter_id,
    false as is_control,
    null as source_file,
    null as source_line
from {{ ref('measured_activations') }} as activations
inner join {{ ref('stg_delivery_points') }} as points on activations.resource_id = points.resource_id
where activations.resource_id not in (select enrolled.resource_id from {{ ref('stg_contributors') }} as enrolled)
