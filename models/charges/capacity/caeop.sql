select
    {{ settlement_line('CAEOP', 'hours', has=['trading_date', 'hour_ending']) }},
    hours.is_missing,
    hdrbp.price as hdrbp,
    cast(hoep.price as decimal(20, 2)) as hoep,
    hdrdc.mwh as hdrdc_mwh,
    case
        when hours.is_missing or hdrbp.price is null then 0
        else {{ round_to_cent('greatest(0, hdrbp.price - greatest(0, hoep.price)) * hdrdc.mwh') }}
    end as amount
from {{ ref('activation_hours') }} as hours
inner join {{ ref('hdrdc') }} as hdrdc on {{ same_hour('hours', 'hdrdc') }}
inner join {{ ref('hdrbp') }} as hdrbp on {{ same_hour('hours', 'hdrbp') }}
inner join {{ ref('stg_hourly_prices') }} as hoep
    on hours.trading_date = hoep.trading_date and hours.hour_ending = hoep.hour_ending
where hours.kind = 'emergency'
