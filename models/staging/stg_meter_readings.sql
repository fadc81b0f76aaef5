select
    readings.meter_id,
    readings.trading_date,
    readings.hour_ending,
    readings.interval as interval_number,
    readings.kwh,
    readings.source_file,
    readings.source_line
from {{ source('raw', 'meter_readings') }} as readings
