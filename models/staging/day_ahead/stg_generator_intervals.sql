select
    metered.delivery_point,
    metered.trading_date,
    metered.hour_ending,
    metered.interval as interval_number,
    metered.aqei_mwh,
    metered.allocated_mwh,
    metered.reserve_credit,
    metered.cmsc,
    metered.source_file,
    metered.source_line
from {{ source('raw', 'generator_intervals') }} as metered
