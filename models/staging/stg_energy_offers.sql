select
    delivery_point,
    trading_date,
    hour_ending,
    stage,
    case stage when 'pre_dispatch' then coalesce(hours_ahead, 1) when 'real_time' then 0 end as hours_ahead,
    quantity_mw,
    price,
    source_file,
    source_line
from {{ source('raw', 'energy_offers') }}
where trading_date <= {{ last_settled_date() }}
