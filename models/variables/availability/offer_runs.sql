select
    pairs.resource_id,
    pairs.trading_date,
    pairs.hour_ending,
    pairs.stage,
    pairs.hours_ahead,
    coalesce(
        resources.resource_type in ('generation', 'generator_import') and pairs.hours_ahead < resources.release_hours,
        false
    ) as is_released,
    cast(sum(pairs.counted_mw) as decimal(20, 3)) as mw
from {{ ref('offer_pairs') }} as pairs
inner join {{ ref('stg_resources') }} as resources on pairs.resource_id = resources.resource_id
group by all
