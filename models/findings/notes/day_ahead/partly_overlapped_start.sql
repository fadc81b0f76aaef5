select
    {{ about('own.billing_period', 'own.delivery_point', row='own', column='start_id') }},
    'Real-time start ' || own.start_id || ' is paid nothing, though day-ahead start ' || own.day_ahead_start_id
    || ' covers only part of its time. Ch. 9 s. 4.7B.4 bars only what the day-ahead guarantee covers, so some of its $'
    || own.fuel_cost || ' of fuel may be owed.' as message,
    'To settle the rest, give the start only the time and the costs that the day-ahead one does not cover.' as fix
from {{ ref('start_revenues') }} as own
where
    own.day_ahead_start_id is not null
    and not exists (
        select 1 from {{ ref('stg_generator_starts') }} as day_ahead
        where
            day_ahead.guarantee = 'day_ahead'
            and day_ahead.delivery_point = own.delivery_point
            and day_ahead.synchronized_at <= own.synchronized_at
            and day_ahead.run_ends_at >= own.run_ends_at
    )
