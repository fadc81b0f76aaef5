select
    {{ about('obligation_period', 'resource_id') }},
    resource_id || ' has no day-ahead bid in ' || count_if(len(delivery_points) = 0) || ' of the ' || count(*)
    || ' peak hours that qualify it for ' || obligation_period || ', the first on '
    || min(trading_date) filter (where len(delivery_points) = 0) || '. They count as 0.' as message,
    'If it did bid then, add those bids.' as fix
from {{ ref('qualification_hours') }}
group by obligation_period, resource_id
having bool_or(len(delivery_points) = 0)
