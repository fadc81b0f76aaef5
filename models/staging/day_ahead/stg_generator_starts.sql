select
    start_id,
    participant_id,
    delivery_point,
    guarantee,
    cast(synchronized_at as date) as trading_date,
    {{ billing_period_of('synchronized_at') }} as billing_period,
    synchronized_at,
    {{ plus_minutes(
        'cast(synchronized_at as date)',
        'hour(synchronized_at) * 60 + minute(synchronized_at) - minute(synchronized_at) % 5'
    ) }} as first_interval_at,
    run_ends_at,
    mlp_mw,
    fuel_cost,
    coalesce(om_cost, 0) as om_cost,
    cast(synchronized_at as date) <= {{ last_settled_date() }} as is_settled,
    source_file,
    source_line
from {{ source('raw', 'generator_starts') }}
