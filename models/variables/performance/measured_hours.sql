with hours as (
    select
        activations.resource_id,
        activations.trading_date,
        hours.n as hour_ending,
        hours.n < activations.first_hour as is_adjustment_hour
    from {{ ref('measured_activations') }} as activations
    inner join {{ ref('rules') }} as rules on activations.obligation_period = rules.obligation_period
    cross join {{ integers(-23, 24) }} as hours
    where
        hours.n between activations.first_hour and activations.last_hour
        or (
            activations.resource_type in ('hdr_ci', 'hdr_residential')
            and activations.first_hour - rules.adjustment_gap_hours - hours.n between 1 and rules.adjustment_hours
        )
),

days as (
    select
        resource_id,
        trading_date,
        trading_date as measured_date
    from {{ ref('measured_activations') }}

    union all

    select
        resource_id,
        trading_date,
        baseline_date as measured_date
    from {{ ref('baseline_days') }}
    where is_kept
)

select
    days.resource_id,
    days.trading_date,
    days.measured_date,
    hours.hour_ending,
    hours.is_adjustment_hour,
    days.measured_date = days.trading_date and not hours.is_adjustment_hour as is_activation_hour,
    case when hours.hour_ending < 1 then days.measured_date - 1 else days.measured_date end as reading_date,
    case when hours.hour_ending < 1 then hours.hour_ending + 24 else hours.hour_ending end as reading_hour
from days
inner join hours on days.resource_id = hours.resource_id and days.trading_date = hours.trading_date
