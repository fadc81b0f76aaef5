select
    {{ about('held.billing_period', 'held.resource_id', row='movements', column='mw', value='-movements.mw') }},
    movements.source_id || ' leaves ' || held.resource_id || ' with an obligation of ' || held.mw || ' MW on '
    || held.trading_date || '.' as message,
    'Lower its MW: transfers out and buy-outs together cannot exceed what the resource holds.' as fix
from {{ ref('held_capacity') }} as held
inner join {{ ref('capacity_movements') }} as movements
    on
        held.resource_id = movements.resource_id
        and held.obligation_period = movements.obligation_period
        and held.trading_date = movements.effective_date
where held.mw < 0 and movements.mw < 0
