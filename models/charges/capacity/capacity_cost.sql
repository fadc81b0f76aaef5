-- Ch. 9 s. 4.7J.8
with lines as (
    {{ lines_of(charges_with('shared_by', ['CAU'])) }}
),

own_costs as (
    select
        billing_period,
        sum(amount) as amount
    from lines
    group by all
)

select
    months.billing_period,
    months.obligation_period,
    totals.billing_period is not null as is_market_total,
    cast(coalesce(totals.capacity_cost, own_costs.amount, 0) as decimal(20, 2)) as amount,
    cast(totals.class_a_cost as decimal(20, 2)) as market_class_a_cost,
    cast(totals.class_b_load_mwh as decimal(20, 3)) as market_class_b_mwh,
    totals.source_file,
    totals.source_line
from {{ ref('settled_months') }} as months
left join own_costs on months.billing_period = own_costs.billing_period
left join {{ ref('stg_market_totals') }} as totals on months.billing_period = totals.billing_period
