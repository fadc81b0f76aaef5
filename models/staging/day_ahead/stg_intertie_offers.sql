select * from {{ source('raw', 'intertie_offers') }}
where trading_date <= {{ last_settled_date() }}
