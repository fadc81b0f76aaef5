{%- set run = 'resource_id, trading_date, hour_ending, stage, hours_ahead' -%}

with parts as (
    select
        {{ run }},
        counted_mw as mw
    from {{ ref('offer_pairs') }}

    union all

    select
        {{ run }},
        mw
    from {{ ref('carried_offers') }}
)

select
    parts.resource_id,
    parts.trading_date,
    parts.hour_ending,
    parts.stage,
    parts.hours_ahead,
    coalesce(
        resources.resource_type in ('generation', 'generator_import') and parts.hours_ahead < resources.release_hours,
        false
    ) as is_released,
    cast(sum(parts.mw) as decimal(20, 3)) as mw
from parts
inner join {{ ref('stg_resources') }} as resources on parts.resource_id = resources.resource_id
group by all
