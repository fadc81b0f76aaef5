{{ config(materialized='view') }}

select
    participant_id,
    trading_date,
    hour_ending,
    cast(sum(rt_guarantee) as decimal(20, 2)) as amount
from {{ ref('import_guarantees') }}
group by participant_id, trading_date, hour_ending
