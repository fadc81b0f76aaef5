select
    {{ about(resource_id='movements.resource_id', row='movements', column='effective_date') }},
    movements.source_id || ' takes effect after ' || movements.obligation_period || ' ends, so it changes nothing.'
        as message,
    'Correct effective_date or obligation_period.' as fix
from {{ ref('capacity_movements') }} as movements
inner join {{ ref('obligation_periods') }} as periods on movements.obligation_period = periods.obligation_period
where movements.effective_date > periods.last_date
