select
    participant_id,
    billing_period,
    is_of_files
from {{ ref('receipt_coverage') }}
where is_in_force and (not is_of_files or last_day = last_day({{ first_day_of('billing_period') }}))
