select * from {{ source('raw_auction', 'obligation_problems') }}
