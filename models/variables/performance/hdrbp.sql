select
    resource_id,
    trading_date,
    hour_ending,
    cast(min(price) as decimal(20, 2)) as price
from {{ ref('last_bid_pairs') }}
group by all
