-- Both sides of the rule's test are multiplied by 12, which turns an interval's MWh into MW and avoids a division.
with consumption as (
    select
        dqsw.resource_id,
        dqsw.trading_date,
        dqsw.hour_ending,
        dqsw.interval_number,
        sum(energy.kwh * case when energy.interval_number is null then 0.001 else 0.012 end) as mw
    from {{ ref('dqsw') }} as dqsw
    inner join {{ ref('activation_meters') }} as meters
        on dqsw.resource_id = meters.resource_id and dqsw.trading_date = meters.trading_date
    inner join {{ ref('meter_energy') }} as energy
        on
            meters.meter_id = energy.meter_id
            and dqsw.trading_date = energy.trading_date
            and dqsw.hour_ending = energy.hour_ending
            and dqsw.interval_number = coalesce(energy.interval_number, dqsw.interval_number)
    where not meters.is_on_outage and not meters.is_control
    group by all
),

hours as (
    select
        *,
        case when is_missing then 'missing' when is_void then 'void' else 'measured' end as basis
    from {{ ref('activation_hours') }}
    where resource_type = 'hdr_ci'
)

select
    hours.resource_id,
    hours.trading_date,
    hours.hour_ending,
    dqsw.interval_number,
    hours.is_missing,
    hours.baseline_mwh as baseline_mw,
    cast(coalesce(consumption.mw, 0) as decimal(20, 6)) as consumption_mw,
    rules.dispatch_compliance_ratio,
    tbq.mw as tbq_mw,
    dqsw.mw as dqsw_mw,
    case
        when hours.basis <> 'measured' then tbq.mw > dqsw.mw
        else
            hours.baseline_mwh - cast(coalesce(consumption.mw, 0) as decimal(20, 6))
            < rules.dispatch_compliance_ratio * (tbq.mw - dqsw.mw)
    end as is_failed,
    hours.is_void,
    hours.basis
from hours
inner join {{ ref('tbq') }} as tbq on {{ same_hour('hours', 'tbq') }}
inner join {{ ref('dqsw') }} as dqsw on {{ same_hour('hours', 'dqsw') }}
inner join {{ ref('rules') }} as rules on hours.obligation_period = rules.obligation_period
left join consumption
    on {{ same_hour('hours', 'consumption') }} and dqsw.interval_number = consumption.interval_number
