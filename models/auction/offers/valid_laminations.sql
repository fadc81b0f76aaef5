select
    obligation_period,
    resource_id,
    offer_id,
    lamination,
    start_year,
    from_mw::decimal(20, 3) as from_mw,
    quantity_mw::decimal(20, 3) as to_mw,
    price::decimal(20, 2) as price,
    is_partial,
    is_contingent,
    offer_submitted_at as submitted_at
from {{ ref('offered_laminations') }}
where offer_key not in (select rejected.offer_key from {{ ref('rejected_offers') }} as rejected)
