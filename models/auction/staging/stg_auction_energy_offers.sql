select * from {{ source('raw_auction', 'energy_offers') }}
