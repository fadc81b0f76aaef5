-- A meter's weight is its part of what the baseline was built from.
with sources as (
    select
        meters.resource_id,
        meters.trading_date,
        meters.hour_ending,
        meters.meter_id,
        sum(meters.mwh) filter (where hours.is_activation_hour) as consumption_mwh,
        bool_and(meters.is_complete) filter (where hours.is_activation_hour) as is_complete,
        sum(meters.mwh) filter (where hours.is_highest) as highest_days_mwh,
        sum(sum(meters.mwh) filter (where hours.is_adjustment_hour and hours.measured_date = hours.trading_date))
            over (partition by meters.resource_id, meters.trading_date, meters.meter_id) as adjustment_hours_mwh
    from {{ ref('meter_consumption') }} as meters
    inner join {{ ref('resource_consumption') }} as hours
        on
            meters.resource_id = hours.resource_id
            and meters.trading_date = hours.trading_date
            and meters.measured_date = hours.measured_date
            and meters.hour_ending = hours.hour_ending
    where not meters.is_control
    group by meters.resource_id, meters.trading_date, meters.hour_ending, meters.meter_id
),

weights as (
    select
        sources.resource_id,
        sources.trading_date,
        sources.hour_ending,
        sources.meter_id,
        sources.consumption_mwh,
        sources.is_complete,
        baseline.mwh as resource_baseline_mwh,
        coalesce(sources.highest_days_mwh, sources.adjustment_hours_mwh) as weight
    from sources
    inner join {{ ref('baseline') }} as baseline
        on
            sources.resource_id = baseline.resource_id
            and sources.trading_date = baseline.trading_date
            and sources.hour_ending = baseline.hour_ending
),

pooled as (
    select
        *,
        sum(weight) over (partition by resource_id, trading_date, hour_ending) as total_weight
    from weights
),

parts as (
    select
        resource_id,
        trading_date,
        hour_ending,
        meter_id,
        coalesce({{ divide_round('resource_baseline_mwh * weight', 'total_weight', 6, denominator_places=6) }}, 0)
            as baseline_mwh,
        cast(consumption_mwh as decimal(20, 6)) as consumption_mwh,
        is_complete
    from pooled
)

select
    resource_id,
    trading_date,
    hour_ending,
    meter_id,
    baseline_mwh,
    consumption_mwh,
    cast(baseline_mwh - consumption_mwh as decimal(20, 6)) as mwh,
    is_complete
from parts
