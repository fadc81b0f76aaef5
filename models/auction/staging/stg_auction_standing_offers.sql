select * from {{ source('raw_auction', 'standing_offers') }}
