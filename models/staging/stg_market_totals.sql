select * from {{ source('raw', 'market_totals') }}
