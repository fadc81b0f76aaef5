select
    held.resource_id,
    held.trading_date,
    held.billing_period,
    held.obligation_period,
    held.participant_id,
    held.mw as held_mw,
    cast(coalesce(sum(cuts.mw), 0) as decimal(20, 3)) as cut_mw,
    cast(greatest(0, held.mw - coalesce(sum(cuts.mw), 0)) as decimal(20, 3)) as mw
from {{ ref('held_capacity') }} as held
left join {{ ref('obligation_cuts') }} as cuts
    on
        held.resource_id = cuts.resource_id
        and held.obligation_period = cuts.obligation_period
        and held.trading_date >= cuts.cut_date
group by held.resource_id, held.trading_date, held.billing_period, held.obligation_period, held.participant_id, held.mw
