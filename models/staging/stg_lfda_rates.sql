select * from {{ source('raw', 'lfda_rates') }}
qualify row_number() over (partition by trading_date, hour_ending order by is_preliminary) = 1
