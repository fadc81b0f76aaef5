{{ config(materialized='table') }}

with latest_dates as (
    select max(trading_date) as latest_date
    from {{ source('raw', 'energy_offers') }}

    union all

    select max(capability.trading_date) as latest_date
    from {{ source('raw', 'generator_capability') }} as capability
    inner join {{ ref('stg_delivery_points') }} as points on capability.delivery_point = points.delivery_point
    where points.resource_type = 'generation'

    union all

    select max(trading_date) as latest_date
    from {{ source('raw', 'intertie_schedules') }}

    union all

    select cast(max(synchronized_at) as date) as latest_date
    from {{ source('raw', 'generator_starts') }}
),

horizon as (
    select
        coalesce(
            (select max(settings.through) from {{ source('raw', 'run_settings') }} as settings),
            {{ billing_period_of('max(latest_date)') }}
        ) as through
    from latest_dates
)

select
    through,
    last_day({{ first_day_of('through') }}) as last_date
from horizon
