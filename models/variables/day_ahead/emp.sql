{{ config(materialized='view') }}

-- Not cut at the last settled day, because a start may run past it.
with intervals as (
    {{ each_interval(source('raw', 'interval_prices')) }}
)

select
    location,
    trading_date,
    hour_ending,
    interval_number,
    price,
    source_file,
    source_line
from intervals
