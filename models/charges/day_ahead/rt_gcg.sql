-- Ch. 9 s. 4.7B (2006)
-- RT_GCG = max(0, fuel cost − revenue)

with starts as (
    select
        *,
        delivery_point as resource_id,
        start_id as source_id
    from {{ ref('start_revenues') }}
    where guarantee = 'real_time'
)

select
    {{ settlement_line('RT_GCG', 'starts', has=['trading_date', 'source_id'], has_obligation_period=false) }},
    fuel_cost,
    revenue,
    day_ahead_start_id,
    case
        when day_ahead_start_id is not null then 0
        else {{ divide_round('greatest(0, 12 * fuel_cost - revenue_rate)', '12', 2) }}
    end as amount
from starts
