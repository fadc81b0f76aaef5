with sums as (
    select
        hours.resource_id,
        hours.trading_date,
        hours.measured_date,
        hours.hour_ending,
        hours.is_adjustment_hour,
        hours.is_activation_hour,
        cast(coalesce(sum(meters.mwh) filter (where not meters.is_control), 0) as decimal(20, 6)) as mwh,
        cast(coalesce(sum(meters.mwh) filter (where meters.is_control), 0) as decimal(20, 6)) as control_mwh,
        not coalesce(bool_and(meters.is_complete), false) as is_missing
    from {{ ref('measured_hours') }} as hours
    left join {{ ref('meter_consumption') }} as meters
        on
            hours.resource_id = meters.resource_id
            and hours.trading_date = meters.trading_date
            and hours.measured_date = meters.measured_date
            and hours.hour_ending = meters.hour_ending
    group by all
)

select
    sums.*,
    sums.measured_date < sums.trading_date and row_number() over (
        partition by sums.resource_id, sums.trading_date, sums.hour_ending, sums.measured_date < sums.trading_date
        order by sums.mwh desc, sums.measured_date desc
    ) <= rules.baseline_highest_days as is_highest
from sums
inner join {{ ref('calendar') }} as calendar on sums.trading_date = calendar.trading_date
inner join {{ ref('rules') }} as rules on calendar.obligation_period = rules.obligation_period
