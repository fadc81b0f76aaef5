select
    {{ about('starts.billing_period', 'starts.delivery_point', row='starts', column='run_ends_at') }},
    'A run must end after it synchronizes, here ' || starts.synchronized_at
    || ', and within {{ longest_start_days() }} days.' as message,
    'Give the end of the start''s minimum run-time.' as fix
from {{ ref('stg_generator_starts') }} as starts
where
    starts.run_ends_at <= starts.synchronized_at
    or starts.run_ends_at > {{ plus_hours('starts.synchronized_at', '24 * ' ~ longest_start_days()) }}
