select * from {{ source('raw_auction', 'production_history') }}
