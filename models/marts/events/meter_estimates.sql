with hours as (
    select estimates.*
    from {{ ref('gap_estimates') }} as estimates
    semi join {{ ref('meter_exceptions') }} as gaps
        on {{ same_hour('estimates', 'gaps') }} and estimates.meter_id = gaps.meter_id and gaps.kind = 'gap'
    -- A meter may be in two resources, and has one reading.
    qualify row_number() over (
        partition by estimates.meter_id, estimates.trading_date, estimates.hour_ending order by estimates.resource_id
    ) = 1
)

select
    hours.meter_id,
    hours.trading_date,
    hours.hour_ending,
    nullif(intervals.n, 0) as interval_number,
    case when intervals.n = 0 then hours.kwh else {{ divide_round('hours.kwh', '12', 3) }} end as kwh,
    hours.resource_id,
    hours.method,
    hours.days_averaged
from hours
cross join {{ integers(0, 12) }} as intervals
where (intervals.n = 0) = (hours.interval_bits = 0) and hours.interval_bits & {{ interval_bit('intervals.n') }} = 0
