select
    corrections.meter_id,
    corrections.trading_date,
    corrections.hour_ending,
    corrections.interval as interval_number,
    case when coalesce(corrections.quality, 'actual') <> 'missing' then corrections.kwh end as kwh,
    corrections.source_file,
    corrections.source_line,
    coalesce(corrections.quality = 'estimated', false) as is_estimated,
    true as is_correction,
    corrections.reason
from {{ source('raw', 'meter_corrections') }} as corrections
