select
    schedules.delivery_point,
    schedules.trading_date,
    schedules.hour_ending,
    schedules.interval_number,
    points.resource_id,
    points.resource_type,
    cast(schedules.mw as decimal(20, 3)) as mw,
    schedules.source_file,
    schedules.source_line
from {{ ref('stg_dispatch_schedules') }} as schedules
inner join {{ ref('stg_delivery_points') }} as points on schedules.delivery_point = points.delivery_point
where points.resource_type in ('storage', 'hdr_ci', 'hdr_residential')
