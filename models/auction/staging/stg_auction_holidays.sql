select * from {{ source('raw_auction', 'holidays') }}
