select * from {{ source('raw', 'standby_notices') }}
where trading_date <= {{ last_settled_date() }}
