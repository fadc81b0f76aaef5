select * from {{ source('raw_auction', 'resources') }}
