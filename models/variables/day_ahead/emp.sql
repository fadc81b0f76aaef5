-- Not cut at the last settled day, because a start may run past it.
with intervals as (
    {{ each_interval(source('raw', 'interval_prices')) }}
)

select
    case when upper(location) = 'ONTARIO' then 'ONTARIO' else location end as location,
    trading_date,
    hour_ending,
    interval_number,
    price,
    source_file,
    source_line
from intervals
