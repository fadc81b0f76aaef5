select * from {{ source('raw_auction', 'transfers') }}
