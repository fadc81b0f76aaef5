select
    limits.*,
    min(laminations.price) filter (where laminations.is_kept_out) as cheapest_kept_out_price,
    max(laminations.price) filter (where laminations.cleared_mw > 0) as dearest_accepted_price,
    max(laminations.price) filter (where laminations.is_forced_in) as dearest_forced_price
from {{ ref('limit_totals') }} as limits
left join {{ ref('limited_laminations') }} as laminations on limits.limit_id = laminations.limit_id
group by all
