{{ config(materialized='table') }}

with hours as (
    select
        resource_id,
        trading_date,
        meter_id,
        hour_ending,
        is_control,
        max(mwh) filter (where measured_date = trading_date) as mwh,
        bool_or(is_complete and measured_date = trading_date) as is_complete,
        coalesce(list_reverse_sort(list(mwh) filter (where is_complete and measured_date < trading_date)), [])
            as highest_first
    from {{ ref('meter_consumption') }}
    group by resource_id, trading_date, meter_id, hour_ending, is_control
),

summed as (
    select
        hours.*,
        rules.in_day_factor_min,
        rules.in_day_factor_max,
        hours.hour_ending < activations.first_hour as is_adjustment_hour,
        len(hours.highest_first) as days_read,
        cast(least(days_read, rules.baseline_highest_days) as integer) as days_averaged,
        cast(list_sum(list_slice(hours.highest_first, 1, days_averaged)) as decimal(20, 6)) as total_mwh
    from hours
    inner join {{ ref('measured_activations') }} as activations
        on hours.resource_id = activations.resource_id and hours.trading_date = activations.trading_date
    inner join {{ ref('rules') }} as rules on activations.obligation_period = rules.obligation_period
)

select
    resource_id,
    trading_date,
    meter_id,
    hour_ending,
    is_control,
    is_adjustment_hour,
    mwh,
    is_complete,
    total_mwh,
    days_averaged,
    {{ baseline_range('total_mwh', 'days_averaged', 6) }},
    cast(500 * {{ middle_two('highest_first', 'days_read') }} as decimal(20, 4)) as typical_kwh
from summed
