select * from {{ source('raw_auction', 'control_entities') }}
