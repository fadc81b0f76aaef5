{{ config(materialized='view') }}

-- A view, because storing millions of intervals takes three times as long as computing them.
with scheduled as (
    select
        schedules.*,
        emp.price
    from {{ ref('stg_intertie_schedules') }} as schedules
    left join {{ ref('emp') }} as emp on schedules.intertie = emp.location and {{ same_interval('schedules', 'emp') }}
    where schedules.mqsi_mw > 0 or schedules.pdr_dqsi_mw > 0
),

real_time as (
    {{ operating_profit('scheduled', 'price', 'mqsi_mw', stage="'real_time'", prefix='rt_') }}
),

day_ahead as (
    {{ operating_profit('real_time', 'price', 'delivered_mw', stage="'day_ahead'", prefix='da_') }}
)

select
    participant_id,
    intertie,
    trading_date,
    hour_ending,
    interval_number,
    price,
    mqsi_mw,
    rt_cost,
    rt_profit,
    pdr_dqsi_mw,
    dqsi_mw,
    delivered_mw,
    da_cost,
    da_profit,
    source_file,
    source_line
from day_ahead
