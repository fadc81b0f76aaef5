select
    movements.source_id as buyout_id,
    movements.resource_id,
    movements.obligation_period,
    movements.participant_id,
    {{ billing_period_of('buyouts.accepted_date') }} as billing_period,
    buyouts.accepted_date,
    movements.effective_date,
    -movements.mw as mw,
    movements.source_file,
    movements.source_line,
    buyouts.is_linked
from {{ ref('capacity_movements') }} as movements
inner join {{ ref('all_buyouts') }} as buyouts
    on movements.source_id = buyouts.buyout_id and movements.obligation_period = buyouts.obligation_period
where movements.kind = 'buyout'
