select
    resource_id,
    trading_date,
    hour_ending,
    cast(coalesce(sum(quantity_mw), 0) as decimal(20, 3)) as mw
from {{ ref('last_bid_pairs') }}
group by all
