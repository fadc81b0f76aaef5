select * from {{ source('raw', 'import_calls') }}
where trading_date <= {{ last_settled_date() }}
