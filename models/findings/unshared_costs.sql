select
    cost.billing_period,
    cost.amount + coalesce(sum(cau.amount), 0) as amount,
    exists(select 1 from {{ ref('stg_all_loads') }}) as has_loads
from {{ ref('capacity_cost') }} as cost
left join {{ ref('cau') }} as cau on cost.billing_period = cau.billing_period
where not cost.is_market_total
group by cost.billing_period, cost.amount
having coalesce(sum(cau.volume_mwh), 0) = 0 and cost.amount + coalesce(sum(cau.amount), 0) <> 0
