select
    {{ about('billing_period', 'resource_id') }},
    'The CCO of ' || resource_id || ' is ' || min(mw) || ' MW from ' || min(trading_date) || '.' as message,
    {{ product_fault() }} as fix
from {{ ref('daily_cco') }}
where mw < 0
group by billing_period, resource_id
