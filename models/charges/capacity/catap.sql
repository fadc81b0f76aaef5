select
    {{ settlement_line('CATAP', 'hours', has=['trading_date', 'hour_ending']) }},
    hours.is_missing,
    hdrtapr.price as hdrtapr,
    hdrdc.mwh as hdrdc_mwh,
    hours.is_void,
    case
        when hours.is_missing or hours.is_void then 0
        else {{ round_to_cent('hdrtapr.price * hdrdc.mwh') }}
    end as amount
from {{ ref('activation_hours') }} as hours
inner join {{ ref('hdrdc') }} as hdrdc on {{ same_hour('hours', 'hdrdc') }}
inner join {{ ref('hdrtapr') }} as hdrtapr on hours.obligation_period = hdrtapr.obligation_period
where hours.kind = 'dispatch_test'
