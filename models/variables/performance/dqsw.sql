select
    hours.resource_id,
    hours.trading_date,
    hours.hour_ending,
    intervals.n as interval_number,
    count(schedules.mw) > 0 as has_schedule,
    cast(coalesce(sum(schedules.mw), 0) as decimal(20, 3)) as mw
from {{ ref('activation_hours') }} as hours
cross join {{ integers(1, 12) }} as intervals
left join {{ ref('resource_schedules') }} as schedules
    on {{ same_hour('hours', 'schedules') }} and intervals.n = coalesce(schedules.interval_number, intervals.n)
group by all
