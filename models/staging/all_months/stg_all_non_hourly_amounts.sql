select * from {{ source('raw', 'non_hourly_amounts') }}
