with hours as (
    select
        hours.resource_id,
        hours.trading_date,
        hours.hour_ending,
        hours.billing_period,
        hours.curtailed_mwh,
        tbq.mw as tbq_mw,
        carc.mw as carc_mw,
        hours.cco_mw,
        hours.is_missing,
        cast(sum(dqsw.mw) as decimal(20, 3)) as dqsw_total_mw
    from {{ ref('activation_hours') }} as hours
    inner join {{ ref('tbq') }} as tbq on {{ same_hour('hours', 'tbq') }}
    inner join {{ ref('dqsw') }} as dqsw on {{ same_hour('hours', 'dqsw') }}
    left join {{ ref('carc') }} as carc
        on hours.resource_id = carc.resource_id and hours.billing_period = carc.billing_period
    group by all
)

select
    resource_id,
    trading_date,
    hour_ending,
    billing_period,
    curtailed_mwh,
    tbq_mw,
    carc_mw,
    cco_mw,
    dqsw_total_mw,
    {{ divide_round(
        'greatest(0, least(12 * curtailed_mwh, 12 * least(tbq_mw, carc_mw, cco_mw) - dqsw_total_mw))', '12', 3
    ) }} as mwh,
    is_missing
from hours
