-- Interval 0 is the whole hour, which any correction within it replaces. Equalities keep the join cheap.
with replaced as (
    select
        corrections.meter_id,
        corrections.trading_date,
        corrections.hour_ending,
        intervals.n as interval_number
    from {{ ref('stg_meter_corrections') }} as corrections
    cross join {{ integers(0, 12) }} as intervals
    where corrections.interval_number is null or intervals.n in (0, corrections.interval_number)
)

select
    readings.meter_id,
    readings.trading_date,
    readings.hour_ending,
    readings.interval as interval_number,
    readings.kwh,
    readings.source_file,
    readings.source_line,
    coalesce(readings.quality = 'estimated', false) as is_estimated,
    false as is_correction,
    cast(null as string) as reason
from {{ source('raw', 'meter_readings') }} as readings
anti join replaced
    on
        readings.meter_id = replaced.meter_id
        and readings.trading_date = replaced.trading_date
        and readings.hour_ending = replaced.hour_ending
        and coalesce(readings.interval, 0) = replaced.interval_number
where readings.quality is distinct from 'missing'

union all

select * from {{ ref('stg_meter_corrections') }}
where kwh is not null
