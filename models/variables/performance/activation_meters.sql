with outages as (
    select distinct
        resource_id,
        trading_date,
        meter_id
    from {{ ref('valid_outages') }}
)

select
    meters.resource_id,
    meters.trading_date,
    meters.meter_id,
    meters.is_control,
    outages.meter_id is not null as is_on_outage,
    meters.source_file,
    meters.source_line
from {{ ref('enrolled_meters') }} as meters
left join outages
    on
        meters.resource_id = outages.resource_id
        and meters.trading_date = outages.trading_date
        and meters.meter_id = outages.meter_id
