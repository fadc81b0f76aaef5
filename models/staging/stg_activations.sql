select * from {{ source('raw', 'activations') }}
where trading_date <= {{ last_settled_date() }}
