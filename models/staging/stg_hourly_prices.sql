select * from {{ source('raw', 'hourly_prices') }}
