select
    hours.resource_id,
    hours.trading_date,
    hours.measured_date,
    hours.hour_ending,
    meters.meter_id,
    meters.is_control,
    hours.reading_date,
    hours.reading_hour,
    cast(coalesce(sum(energy.kwh), 0) * 0.001 as decimal(20, 6)) as mwh,
    coalesce(sum(energy.intervals_read), 0) = 12 as is_complete
from {{ ref('measured_hours') }} as hours
inner join {{ ref('activation_meters') }} as meters
    on hours.resource_id = meters.resource_id and hours.trading_date = meters.trading_date
left join {{ ref('meter_energy') }} as energy
    on
        meters.meter_id = energy.meter_id
        and hours.reading_date = energy.trading_date
        and hours.reading_hour = energy.hour_ending
where not meters.is_on_outage
group by all
