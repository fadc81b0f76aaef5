select
    corrections.meter_id,
    corrections.trading_date,
    corrections.hour_ending,
    corrections.interval as interval_number,
    case when corrections.quality is distinct from 'missing' then corrections.kwh end as kwh,
    corrections.source_file,
    corrections.source_line,
    corrections.quality is not distinct from 'estimated' as is_estimated,
    true as is_correction,
    corrections.reason
from {{ source('raw', 'meter_corrections') }} as corrections
