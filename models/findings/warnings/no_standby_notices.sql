select distinct
    {{ about('periods.last_billing_period', 'months.resource_id') }},
    months.resource_id || ' has no standby notice in all of ' || months.obligation_period
    || ', so its availability was never assessed.' as message,
    'Check that its notices are in standby_notices.' as fix
from {{ ref('obligated_months') }} as months
inner join {{ ref('stg_resources') }} as resources on months.resource_id = resources.resource_id
inner join {{ ref('obligation_periods') }} as periods on months.obligation_period = periods.obligation_period
where
    resources.is_hdr
    and periods.last_date <= {{ last_settled_date() }}
    and not exists (
        select 1 from {{ ref('stg_standby_notices') }} as notices
        where
            notices.resource_id = months.resource_id
            and notices.trading_date between periods.first_date and periods.last_date
    )
