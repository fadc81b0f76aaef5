select * from {{ source('raw', 'generator_capability') }}
where trading_date <= {{ last_settled_date() }}
