select * from {{ source('raw', 'day_ahead_zonal_prices') }}
