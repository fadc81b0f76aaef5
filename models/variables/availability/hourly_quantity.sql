with hours as (
    select
        runs.resource_id,
        runs.trading_date,
        runs.hour_ending,
        bool_or(runs.stage = 'day_ahead') as has_day_ahead,
        bool_or({{ maintains_offer('runs', 'resources') }}) as is_maintained,
        min(runs.mw) filter (where not runs.is_released) as least_mw
    from {{ ref('offer_runs') }} as runs
    inner join {{ ref('stg_resources') }} as resources on runs.resource_id = resources.resource_id
    group by all
)

select
    resource_id,
    trading_date,
    hour_ending,
    has_day_ahead,
    is_maintained,
    case when has_day_ahead and is_maintained then least_mw else 0 end as mw
from hours
