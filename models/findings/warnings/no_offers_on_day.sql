with obligated as (
    select distinct
        resource_id,
        trading_date,
        billing_period
    from {{ ref('cco') }}
),

offered as (
    select distinct
        resource_id,
        trading_date
    from {{ ref('hourly_quantity') }}
)

select
    {{ about('obligated.billing_period') }},
    'No resource with an obligation has any bid or offer on ' || obligated.trading_date || ', a business day.'
        as message,
    'Check that the day is in energy_offers. For a real outage, add rows of 0 MW.' as fix
from obligated
left join offered on obligated.resource_id = offered.resource_id and obligated.trading_date = offered.trading_date
group by obligated.billing_period, obligated.trading_date
having count(offered.resource_id) = 0
