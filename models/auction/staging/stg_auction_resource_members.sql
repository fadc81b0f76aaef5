select * from {{ source('raw_auction', 'resource_members') }}
