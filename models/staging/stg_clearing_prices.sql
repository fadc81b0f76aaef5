select * from {{ source('raw', 'clearing_prices') }}
