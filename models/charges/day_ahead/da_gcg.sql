-- Ch. 9 s. 4.7D (2006)
-- DA_GCG = max(0, fuel cost + operating and maintenance costs − revenue)

with starts as (
    select
        *,
        delivery_point as resource_id,
        start_id as source_id
    from {{ ref('start_revenues') }}
    where guarantee = 'day_ahead'
)

select
    {{ settlement_line('DA_GCG', 'starts', has=['trading_date', 'source_id'], has_obligation_period=false) }},
    fuel_cost,
    om_cost,
    revenue,
    {{ divide_round('greatest(0, 12 * (fuel_cost + om_cost) - revenue_rate)', '12', 2) }} as amount
from starts
