{{ config(materialized='ephemeral') }}

with offered_months as (
    select distinct
        delivery_point,
        last_day(trading_date) as month_end
    from {{ ref('stg_energy_offers') }}
),

stages as (
    select
        'day_ahead' as stage,
        null as hours_ahead
    union all
    select
        'real_time' as stage,
        0 as hours_ahead
)

select
    capability.delivery_point,
    capability.trading_date,
    capability.hour_ending,
    stages.stage,
    stages.hours_ahead,
    capability.mw as quantity_mw,
    null as price,
    capability.source_file,
    capability.source_line
from {{ ref('stg_generator_capability') }} as capability
inner join {{ ref('stg_delivery_points') }} as points on capability.delivery_point = points.delivery_point
cross join stages
where
    points.resource_type = 'generation'
    and not exists (
        select 1 from offered_months as offered
        where
            offered.delivery_point = capability.delivery_point
            and offered.month_end = last_day(capability.trading_date)
    )
