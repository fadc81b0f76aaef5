select * from {{ source('raw_auction', 'transfer_requests') }}
