select * from {{ source('raw_auction', 'offer_cap_requests') }}
