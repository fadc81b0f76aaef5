{{ config(materialized='view') }}

with meter_days as (
    select distinct
        resource_id,
        trading_date as event_date,
        meter_id,
        is_control,
        reading_date as trading_date
    from {{ ref('meter_consumption') }}
),

days as (
    select
        resource_id,
        event_date,
        is_control,
        trading_date,
        count(*) as meters
    from meter_days
    group by all
),

sums as (
    select
        meters.resource_id,
        meters.event_date,
        meters.is_control,
        readings.trading_date,
        readings.hour_ending,
        coalesce(readings.interval_number, 0) as interval_number,
        cast(sum(readings.kwh) as decimal(20, 3)) as kwh,
        count(*) as meters,
        count_if(readings.is_estimated) as estimates
    from meter_days as meters
    inner join {{ ref('stg_meter_readings') }} as readings
        on meters.meter_id = readings.meter_id and meters.trading_date = readings.trading_date
    group by all
),

slots as (
    select
        days.*,
        hours.n as hour_ending,
        intervals.n as interval_number
    from days
    cross join {{ integers(1, 24) }} as hours
    cross join {{ integers(1, 12) }} as intervals
),

intervals as (
    select
        slots.*,
        coalesce(parts.meters, 0) + coalesce(wholes.meters, 0) as meters_read,
        coalesce(wholes.meters, 0) as meters_read_hourly,
        coalesce(parts.estimates, 0) + coalesce(wholes.estimates, 0) as estimates,
        coalesce(parts.kwh, 0) as interval_kwh,
        coalesce(wholes.kwh, 0) as hourly_kwh
    from slots
    left join sums as parts
        on
            {{ same_hour('slots', 'parts') }}
            and slots.event_date = parts.event_date
            and slots.is_control = parts.is_control
            and slots.interval_number = parts.interval_number
    left join sums as wholes
        on
            {{ same_hour('slots', 'wholes') }}
            and slots.event_date = wholes.event_date
            and slots.is_control = wholes.is_control
            and wholes.interval_number = 0
)

select
    resource_id,
    event_date,
    is_control,
    trading_date,
    hour_ending,
    interval_number,
    -- The twelfths of hourly readings are rounded as a running total, so that they add up to the hour.
    cast(
        case
            when meters_read > 0
                then
                    interval_kwh + {{ divide_round('hourly_kwh * interval_number', '12', 3) }}
                    - {{ divide_round('hourly_kwh * (interval_number - 1)', '12', 3) }}
        end as decimal(20, 3)
    ) as kwh,
    case when meters_read < meters then 'missing' when estimates > 0 then 'estimated' else 'actual' end as quality,
    cast(meters as integer) as meters,
    cast(meters_read as integer) as meters_read,
    cast(meters_read_hourly as integer) as meters_read_hourly
from intervals
