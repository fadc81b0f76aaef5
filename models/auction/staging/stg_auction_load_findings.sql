select * from {{ source('raw_auction', 'load_findings') }}
