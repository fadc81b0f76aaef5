select
    claim_id,
    participant_id,
    delivery_point,
    determined_date,
    {{ billing_period_of('determined_date') }} as billing_period,
    amount,
    is_valid,
    source_file,
    source_line
from {{ source('raw', 'fuel_claims') }}
where determined_date <= {{ last_settled_date() }}
