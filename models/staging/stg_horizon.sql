{{ config(materialized='table') }}

with horizon as (
    select
        coalesce(
            (select max(settings.through) from {{ source('raw', 'run_settings') }} as settings),
            {{ billing_period_of('max(given_date)') }}
        ) as through
    from {{ ref('stg_extract_days') }}
    where
        extract_name in ('energy_offers', 'generator_capability', 'intertie_schedules', 'generator_starts')
        and given_date not in (select lone.given_date from {{ ref('stg_lone_dates') }} as lone)
)

select
    through,
    last_day({{ first_day_of('through') }}) as last_date
from horizon
