{{ config(materialized='view') }}

select
    participant_id,
    intertie,
    trading_date,
    hour_ending,
    quantity_mw,
    price,
    source_file,
    source_line
from {{ ref('offer_curves') }}
where stage = 'day_ahead'
