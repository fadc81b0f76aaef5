{{ config(materialized='ephemeral') }}

select
    hours.resource_id,
    hours.trading_date,
    hours.hour_ending,
    pairs.delivery_point,
    max(pairs.quantity_mw) as quantity_mw,
    max_by(pairs.price, pairs.quantity_mw) as price
from {{ ref('activation_hours') }} as hours
left join {{ ref('offer_pairs') }} as pairs
    on {{ same_hour('hours', 'pairs') }} and pairs.stage = 'real_time'
group by all
