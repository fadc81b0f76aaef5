with hours as (
    select
        hours.resource_id,
        hours.trading_date,
        hours.hour_ending,
        hours.obligation_period,
        rules.dispatch_charge_quantity,
        cast(sum(dqsw.mw) as decimal(20, 3)) as withdrawal_total_mw,
        cast(greatest(0, sum(tbq.mw - dqsw.mw)) as decimal(20, 3)) as curtailment_total_mw
    from {{ ref('activation_hours') }} as hours
    inner join {{ ref('tbq') }} as tbq on {{ same_hour('hours', 'tbq') }}
    inner join {{ ref('dqsw') }} as dqsw on {{ same_hour('hours', 'dqsw') }}
    inner join {{ ref('rules') }} as rules on hours.obligation_period = rules.obligation_period
    group by
        hours.resource_id, hours.trading_date, hours.hour_ending, hours.obligation_period,
        rules.dispatch_charge_quantity
),

chosen as (
    select
        *,
        case dispatch_charge_quantity when 'withdrawal' then withdrawal_total_mw else curtailment_total_mw end
            as interval_total_mw
    from hours
)

select
    resource_id,
    trading_date,
    hour_ending,
    obligation_period,
    dispatch_charge_quantity,
    interval_total_mw,
    {{ divide_round('interval_total_mw', '12', 6) }} as mw,
    withdrawal_total_mw,
    curtailment_total_mw
from chosen
