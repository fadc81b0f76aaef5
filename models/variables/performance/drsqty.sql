with hours as (
    select
        hours.resource_id,
        hours.trading_date,
        hours.hour_ending,
        hours.obligation_period,
        rules.dispatch_charge_quantity,
        cast(
            case rules.dispatch_charge_quantity
                when 'withdrawal' then sum(dqsw.mw)
                when 'curtailment' then greatest(0, sum(tbq.mw - dqsw.mw))
            end as decimal(20, 3)
        ) as interval_total_mw
    from {{ ref('activation_hours') }} as hours
    inner join {{ ref('tbq') }} as tbq on {{ same_hour('hours', 'tbq') }}
    inner join {{ ref('dqsw') }} as dqsw on {{ same_hour('hours', 'dqsw') }}
    inner join {{ ref('rules') }} as rules on hours.obligation_period = rules.obligation_period
    group by
        hours.resource_id, hours.trading_date, hours.hour_ending, hours.obligation_period,
        rules.dispatch_charge_quantity
)

select
    *,
    {{ divide_round('interval_total_mw', '12', 6) }} as mw
from hours
