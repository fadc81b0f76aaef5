with days as (
    select
        starts.*,
        starts.trading_date + offsets.n as run_date
    from {{ ref('stg_generator_starts') }} as starts
    inner join {{ integers(0, longest_start_days()) }} as offsets
        on starts.trading_date + offsets.n <= cast(starts.run_ends_at as date)
    where starts.is_settled
),

covered as (
    select
        days.start_id,
        days.delivery_point,
        days.run_date as trading_date,
        hours.n as hour_ending,
        intervals.n as interval_number,
        days.mlp_mw
    from days
    cross join {{ integers(1, 24) }} as hours
    cross join {{ integers(1, 12) }} as intervals
    {%- set begins_at = plus_minutes('days.run_date', '(hours.n - 1) * 60 + (intervals.n - 1) * 5') %}
    where {{ begins_at }} >= days.first_interval_at and {{ begins_at }} < days.run_ends_at
),

measured as (
    select
        covered.*,
        coalesce(metered.aqei_mwh, 0) as aqei_mwh,
        coalesce(metered.allocated_mwh, 0) as allocated_mwh,
        coalesce(metered.reserve_credit, 0) as reserve_credit,
        coalesce(metered.cmsc, 0) as cmsc,
        emp.price,
        metered.aqei_mwh is null as is_missing,
        metered.source_file,
        metered.source_line
    from covered
    left join {{ ref('stg_generator_intervals') }} as metered
        on covered.delivery_point = metered.delivery_point and {{ same_interval('covered', 'metered') }}
    left join {{ ref('emp') }} as emp on emp.location = 'ONTARIO' and {{ same_interval('covered', 'emp') }}
),

-- MLP ÷ 12 has no exact decimal, so an interval is counted in MW and in dollars an hour, and the charge divides.
counted as (
    select
        *,
        cast(least(12 * (aqei_mwh + allocated_mwh), mlp_mw) as decimal(20, 3)) as counted_mw
    from measured
)

select
    *,
    cast(
        case when counted_mw = 0 then 0 else price * counted_mw end + 12 * (reserve_credit + cmsc) as decimal(28, 5)
    ) as revenue_rate
from counted
