-- Ch. 9 ss. 4.7J.5.2, 4.7J.5.3
-- CAEOP = max(0, HDRBP − max(0, energy price)) × HDRDC

with hours as (
    select
        hours.*,
        hdrbp.price as hdrbp,
        case when hours.is_missing then 'missing' when hdrbp.price is null then 'no_bid' else 'paid' end as outcome
    from {{ ref('activation_hours') }} as hours
    inner join {{ ref('hdrbp') }} as hdrbp on {{ same_hour('hours', 'hdrbp') }}
)

select
    {{ settlement_line('CAEOP', 'hours', has=['trading_date', 'hour_ending']) }},
    hours.is_missing,
    hours.hdrbp,
    energy.price as hoep,
    hdrdc.mwh as hdrdc_mwh,
    energy.price as energy_price,
    energy.price_name,
    energy.price_source,
    case
        when hours.outcome = 'paid'
            then {{ round_to_cent('greatest(0, hours.hdrbp - greatest(0, energy.price)) * hdrdc.mwh') }}
        else 0
    end as amount,
    hours.outcome
from hours
inner join {{ ref('hdrdc') }} as hdrdc on {{ same_hour('hours', 'hdrdc') }}
inner join {{ ref('emergency_prices') }} as energy on {{ same_hour('hours', 'energy') }}
where energy.price is not null
