select * from {{ source('raw_auction', 'buyouts') }}
