select
    {{ about('starts.billing_period', 'starts.delivery_point', row='starts', column='start_id') }},
    'Start ' || starts.start_id || ' has no row for ' || starts.missing_intervals || ' of its ' || starts.intervals
    || ' intervals. They earn nothing, so its guarantee may be too high.' as message,
    'Add them to generator_intervals, with an aqei_mwh of 0 where nothing was injected.' as fix
from {{ ref('start_revenues') }} as starts
where starts.missing_intervals > 0 and starts.day_ahead_start_id is null
