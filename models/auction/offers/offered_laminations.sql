with laminations as (
    select
        *,
        {{ start_year_of('obligation_period') }} as start_year,
        (row_number() over rising)::integer as lamination,
        lag(quantity_mw, 1, 0) over rising as from_mw,
        lag(price) over rising as price_below,
        bool_or(is_contingent) over whole_offer as is_offer_contingent
    from {{ ref('stg_auction_offers') }}
    window
        whole_offer as (partition by resource_id, obligation_period, offer_id),
        rising as (partition by resource_id, obligation_period, offer_id order by quantity_mw)
),

-- The two seasons of a contingent offer stand or fall together, so they share a key.
keyed as (
    select
        *,
        dense_rank() over (
            order by resource_id, start_year, offer_id, if(is_offer_contingent, '', obligation_period)
        ) as offer_key
    from laminations
)

select
    *,
    max(submitted_at) over (partition by offer_key) as offer_submitted_at
from keyed
