-- Ch. 9 ss. 4.7J.5.1, 4.7J.5.3
-- CATAP = HDRTAPR × HDRDC

with hours as (
    select
        *,
        case when is_missing then 'missing' when is_void then 'void' else 'paid' end as outcome
    from {{ ref('activation_hours') }}
    where kind = 'dispatch_test'
)

select
    {{ settlement_line('CATAP', 'hours', has=['trading_date', 'hour_ending']) }},
    hours.is_missing,
    hdrtapr.price as hdrtapr,
    hdrdc.mwh as hdrdc_mwh,
    hours.is_void,
    case when hours.outcome = 'paid' then {{ round_to_cent('hdrtapr.price * hdrdc.mwh') }} else 0 end as amount,
    hours.outcome
from hours
inner join {{ ref('hdrdc') }} as hdrdc on {{ same_hour('hours', 'hdrdc') }}
inner join {{ ref('hdrtapr') }} as hdrtapr on hours.obligation_period = hdrtapr.obligation_period
