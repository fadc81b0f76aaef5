select
    {{ about() }},
    'No month was settled, because the extracts hold no offers, imports or starts to say how far they go.' as message,
    'Add energy_offers, intertie_schedules or generator_starts, '
    || 'or name the last month to settle with --through, as standing offers need.' as fix
from {{ ref('stg_horizon') }}
where through is null
