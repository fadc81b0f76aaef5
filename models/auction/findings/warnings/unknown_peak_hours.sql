select
    {{ about('obligation_period', 'resource_id') }},
    resource_id || '''s history for ' || obligation_period || ' leaves out ' || count(*)
    || ' business day(s) from ' || min(trading_date) || ', whose peak hours are not known.' as message,
    'Add ontario_demand for those days.' as fix
from {{ ref('qualification_hours') }}
where hour_ending is null
group by obligation_period, resource_id
