select * from {{ source('raw_auction', 'prudential_reductions') }}
