select * from {{ source('raw_auction', 'ontario_demand') }}
