{{ config(materialized='table') }}

with hours as (
    select
        meter_id,
        trading_date,
        hour_ending,
        min(source_file) as source_file,
        min_by(source_line, source_file || lpad(cast(source_line as string), 10, '0')) as source_line,
        min_by(interval_number, source_file || lpad(cast(source_line as string), 10, '0')) as interval_number
    from {{ ref('stg_meter_corrections') }}
    group by meter_id, trading_date, hour_ending
    having count(interval_number) between 1 and 11
)

select
    hours.*,
    readings.source_file as reading_file,
    readings.source_line as reading_line
from {{ source('raw', 'meter_readings') }} as readings
inner join hours
    on
        readings.meter_id = hours.meter_id
        and readings.trading_date = hours.trading_date
        and readings.hour_ending = hours.hour_ending
where readings.interval is null and readings.quality is distinct from 'missing'
