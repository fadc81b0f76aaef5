select
    *,
    case when section like '4.8.1.%' then 'MONTHLY_RECOVERY' else 'MONTHLY_DISTRIBUTION' end as shared_by
from {{ source('raw', 'non_hourly_amounts') }}
where {{ first_day_of('billing_period') }} <= {{ last_settled_date() }}
