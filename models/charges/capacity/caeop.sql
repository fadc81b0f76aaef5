select
    {{ settlement_line('CAEOP', 'hours', has=['trading_date', 'hour_ending']) }},
    hours.is_missing,
    hdrbp.price as hdrbp,
    energy.price as hoep,
    hdrdc.mwh as hdrdc_mwh,
    energy.price as energy_price,
    energy.price_name,
    energy.price_source,
    case
        when hours.is_missing or hdrbp.price is null then 0
        else {{ round_to_cent('greatest(0, hdrbp.price - greatest(0, energy.price)) * hdrdc.mwh') }}
    end as amount
from {{ ref('activation_hours') }} as hours
inner join {{ ref('hdrdc') }} as hdrdc on {{ same_hour('hours', 'hdrdc') }}
inner join {{ ref('hdrbp') }} as hdrbp on {{ same_hour('hours', 'hdrbp') }}
inner join {{ ref('emergency_prices') }} as energy on {{ same_hour('hours', 'energy') }}
where energy.price is not null
