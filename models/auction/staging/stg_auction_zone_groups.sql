select * from {{ source('raw_auction', 'zone_groups') }}
