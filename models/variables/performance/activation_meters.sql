select
    meters.resource_id,
    meters.trading_date,
    meters.meter_id,
    meters.is_control,
    exists(
        select 1 from {{ ref('valid_outages') }} as outages
        where
            outages.resource_id = meters.resource_id
            and outages.trading_date = meters.trading_date
            and outages.meter_id = meters.meter_id
    ) as is_on_outage,
    meters.source_file,
    meters.source_line
from {{ ref('enrolled_meters') }} as meters
