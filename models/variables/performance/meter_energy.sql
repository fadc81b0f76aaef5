with wanted as (
    select
        meters.meter_id,
        hours.reading_date as trading_date,
        hours.reading_hour as hour_ending,
        hours.is_activation_hour
    from {{ ref('measured_hours') }} as hours
    inner join {{ ref('activation_meters') }} as meters
        on hours.resource_id = meters.resource_id and hours.trading_date = meters.trading_date

    union all

    -- An outage is compared with the peak of the months before it.
    select
        outages.meter_id,
        calendar.trading_date,
        hours.n as hour_ending,
        false as is_activation_hour
    from {{ ref('valid_outages') }} as outages
    inner join {{ ref('rules') }} as rules on outages.obligation_period = rules.obligation_period
    inner join {{ ref('calendar') }} as calendar
        on
            calendar.trading_date
            between {{ plus_months('cast(outages.started_at as date)', '-rules.outage_peak_months') }}
            and outages.trading_date
    cross join {{ integers(1, 24) }} as hours
),

wanted_once as (
    select
        meter_id,
        trading_date,
        hour_ending,
        bool_or(is_activation_hour) as keeps_intervals
    from wanted
    group by all
),

wanted_days as (
    select distinct trading_date from wanted_once
),

wanted_hours as (
    select distinct hour_ending from wanted_once
),

-- Two joins on a number each take away most readings, far more cheaply than the join on a meter's name below.
-- A correction that removes a reading has a row too, so that it can be explained.
readings as (
    select every_reading.* from {{ ref('stg_meter_readings') }} as every_reading
    inner join wanted_hours as hours on every_reading.hour_ending = hours.hour_ending
    inner join wanted_days as days on every_reading.trading_date = days.trading_date
    union all
    select * from {{ ref('stg_meter_corrections') }}
    where kwh is null
)

select
    readings.meter_id,
    readings.trading_date,
    readings.hour_ending,
    case when wanted_once.keeps_intervals or readings.is_correction then readings.interval_number end
        as interval_number,
    readings.source_file,
    cast(sum(readings.kwh) as decimal(20, 3)) as kwh,
    cast(sum(case when readings.kwh is null then 0 when readings.interval_number is null then 12 else 1 end) as integer)
        as intervals_read,
    min(readings.source_line) as source_line,
    max(readings.source_line) as last_source_line,
    readings.is_estimated,
    readings.is_correction,
    readings.reason
from readings
inner join wanted_once
    on
        readings.meter_id = wanted_once.meter_id
        and readings.trading_date = wanted_once.trading_date
        and readings.hour_ending = wanted_once.hour_ending
group by all
