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

intervals as (
    select
        days.resource_id,
        days.event_date,
        days.is_control,
        days.trading_date,
        hours.n as hour_ending,
        intervals.n as interval_number,
        days.meters,
        coalesce(sum(sums.meters), 0) as meters_read,
        coalesce(sum(sums.meters) filter (where sums.interval_number = 0), 0) as meters_read_hourly,
        coalesce(sum(sums.estimates), 0) as estimates,
        cast(coalesce(sum(sums.kwh) filter (where sums.interval_number > 0), 0) as decimal(20, 3)) as interval_kwh,
        cast(coalesce(sum(sums.kwh) filter (where sums.interval_number = 0), 0) as decimal(20, 3)) as hourly_kwh
    from days
    cross join {{ integers(1, 24) }} as hours
    cross join {{ integers(1, 12) }} as intervals
    left join sums
        on
            days.resource_id = sums.resource_id
            and days.event_date = sums.event_date
            and days.is_control = sums.is_control
            and days.trading_date = sums.trading_date
            and hours.n = sums.hour_ending
            and intervals.n = coalesce(nullif(sums.interval_number, 0), intervals.n)
    group by days.resource_id, days.event_date, days.is_control, days.trading_date, days.meters, hours.n, intervals.n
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
