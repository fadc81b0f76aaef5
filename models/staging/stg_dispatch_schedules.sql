select
    schedules.delivery_point,
    schedules.trading_date,
    schedules.hour_ending,
    schedules.interval as interval_number,
    schedules.mw,
    schedules.source_file,
    schedules.source_line
from {{ source('raw', 'dispatch_schedules') }} as schedules
where schedules.trading_date <= {{ last_settled_date() }}
