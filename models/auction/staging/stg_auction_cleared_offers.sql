select * from {{ source('raw_auction', 'cleared_offers') }}
