with unscheduled as (
    select
        resource_id,
        trading_date,
        hour_ending
    from {{ ref('dqsw') }}
    group by all
    having not bool_or(has_schedule)
)

select
    {{ about('hours.billing_period', 'hours.resource_id', row='hours', column='trading_date') }},
    hours.resource_id || ' was activated in hour ' || hours.hour_ending || ' of ' || hours.trading_date
    || ', but dispatch_schedules has no row for that hour.' as message,
    'Add its schedule. For a full curtailment, add a row of 0 MW.' as fix
from {{ ref('activation_hours') }} as hours
inner join unscheduled on {{ same_hour('hours', 'unscheduled') }}
