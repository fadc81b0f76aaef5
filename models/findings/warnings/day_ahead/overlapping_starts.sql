select
    {{ about('later.billing_period', 'later.delivery_point', row='later', column='start_id') }},
    'Start ' || later.start_id || ' runs at the same time as ' || earlier.start_id || ', and each is given a '
    || later.guarantee || ' guarantee.' as message,
    'If they are one start, remove one of the rows.' as fix
from {{ ref('stg_generator_starts') }} as later
inner join {{ ref('stg_generator_starts') }} as earlier
    on
        later.delivery_point = earlier.delivery_point
        and later.guarantee = earlier.guarantee
        and later.synchronized_at >= earlier.synchronized_at
        and later.synchronized_at < earlier.run_ends_at
where later.is_settled and (later.synchronized_at > earlier.synchronized_at or later.start_id > earlier.start_id)
