select * from {{ source('raw', 'performance_tiers') }}
