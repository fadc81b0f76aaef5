select
    obligation_period,
    kind,
    area,
    min_mw::decimal(20, 3) as min_mw,
    max_mw::decimal(20, 3) as max_mw,
    cleared_mw,
    greatest(0, min_mw - cleared_mw)::decimal(20, 3) as shortfall_mw,
    cheapest_kept_out_price,
    dearest_accepted_price,
    dearest_forced_price
from {{ ref('limit_effects') }}
order by all
