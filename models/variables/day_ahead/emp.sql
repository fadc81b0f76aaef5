select
    case when upper(location) = 'ONTARIO' then 'ONTARIO' else location end as location,
    trading_date,
    hour_ending,
    interval_number,
    price,
    source_file,
    source_line
from {{ ref('stg_interval_prices') }}
