-- Both kinds of baseline are a reference load times an in-day factor. The residential reference is the control group.
with totals as (
    select
        activations.resource_id,
        activations.trading_date,
        consumption.hour_ending,
        activations.obligation_period,
        activations.resource_type,
        consumption.is_adjustment_hour,
        cast(
            sum(
                case
                    when activations.resource_type = 'hdr_residential' then consumption.control_mwh
                    when consumption.is_highest then consumption.mwh
                    else 0
                end
            ) as decimal(20, 6)
        ) as total_mwh,
        cast(greatest(1, count_if(consumption.is_highest)) as integer) as days_averaged
    from {{ ref('measured_activations') }} as activations
    inner join {{ ref('resource_consumption') }} as consumption
        on activations.resource_id = consumption.resource_id and activations.trading_date = consumption.trading_date
    where activations.resource_type in ('hdr_ci', 'hdr_residential')
    group by all
)

select
    *,
    {{ divide_round('total_mwh', 'days_averaged', 6) }} as mwh
from totals
