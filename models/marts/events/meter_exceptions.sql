-- Several events may use one hour. The earliest stands for them.
select
    meter_id,
    resource_id,
    trading_date,
    hour_ending,
    kind,
    kwh,
    typical_kwh,
    event_date,
    used_for,
    intervals_read,
    source_file,
    source_line
from {{ ref('assessed_exceptions') }}
qualify row_number() over (
    partition by meter_id, resource_id, trading_date, hour_ending, kind order by event_date, used_for, event_hour
) = 1
