select
    *,
    {{ billing_period_of('trading_date') }} as billing_period
from {{ source('raw', 'withdrawals') }}
where trading_date <= {{ last_settled_date() }}
