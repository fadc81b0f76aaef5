select * from {{ source('raw_auction', 'qualification_requests') }}
