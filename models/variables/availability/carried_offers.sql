with consolidated as (
    select resource_id from {{ ref('stg_delivery_points') }}
    group by resource_id
    having count(*) > 1
),

point_runs as (
    select
        pairs.delivery_point,
        pairs.trading_date,
        pairs.hour_ending,
        pairs.stage,
        pairs.hours_ahead,
        pairs.resource_id,
        case pairs.stage when 'day_ahead' then -9999 when 'pre_dispatch' then -pairs.hours_ahead else 1 end as turn,
        cast(sum(pairs.counted_mw) as decimal(20, 3)) as mw
    from {{ ref('offer_pairs') }} as pairs
    inner join consolidated on pairs.resource_id = consolidated.resource_id
    group by all
),

runs as (
    select distinct
        resource_id,
        trading_date,
        hour_ending,
        stage,
        hours_ahead,
        turn
    from point_runs
),

{%- set point_hour = 'partition by own.delivery_point, own.trading_date, own.hour_ending' %}

standing as (
    select
        own.*,
        lead(own.turn, 1, 9999) over ({{ point_hour }} order by own.turn) as revised_turn,
        bool_or(own.stage = 'day_ahead') over ({{ point_hour }})
        and bool_or({{ maintains_offer('own', 'resources') }}) over ({{ point_hour }}) as has_required_runs
    from point_runs as own
    inner join {{ ref('stg_resources') }} as resources on own.resource_id = resources.resource_id
)

select
    standing.delivery_point,
    runs.trading_date,
    runs.hour_ending,
    runs.stage,
    runs.hours_ahead,
    runs.resource_id,
    standing.stage as offered_stage,
    standing.hours_ahead as offered_hours_ahead,
    standing.mw
from standing
inner join runs on {{ same_hour('standing', 'runs') }}
where standing.has_required_runs and runs.turn > standing.turn and runs.turn < standing.revised_turn
