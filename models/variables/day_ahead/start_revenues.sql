with revenues as (
    select
        start_id,
        cast(count(*) as integer) as intervals,
        cast(count_if(is_missing) as integer) as missing_intervals,
        cast(case when count(revenue_rate) = count(*) then sum(revenue_rate) end as decimal(28, 5)) as revenue_rate
    from {{ ref('start_intervals') }}
    group by start_id
),

-- The day-ahead start need not be settled yet, so that a month's amount does not depend on --through.
displaced as (
    select
        real_time.start_id,
        min(day_ahead.start_id) as day_ahead_start_id
    from {{ ref('stg_generator_starts') }} as real_time
    inner join {{ ref('stg_generator_starts') }} as day_ahead
        on
            real_time.delivery_point = day_ahead.delivery_point
            and real_time.synchronized_at < day_ahead.run_ends_at
            and real_time.run_ends_at > day_ahead.synchronized_at
    where real_time.guarantee = 'real_time' and day_ahead.guarantee = 'day_ahead'
    group by real_time.start_id
)

select
    starts.start_id,
    starts.billing_period,
    starts.participant_id,
    starts.delivery_point,
    starts.trading_date,
    starts.guarantee,
    starts.synchronized_at,
    starts.run_ends_at,
    starts.fuel_cost,
    starts.om_cost,
    displaced.day_ahead_start_id,
    revenues.intervals,
    revenues.missing_intervals,
    revenues.revenue_rate,
    {{ divide_round('revenues.revenue_rate', '12', 5) }} as revenue,
    starts.source_file,
    starts.source_line
from {{ ref('stg_generator_starts') }} as starts
inner join revenues on starts.start_id = revenues.start_id
left join displaced on starts.start_id = displaced.start_id
