with known as (
    select resource_id as name from {{ ref('stg_resources') }}
    union
    select zone as name from {{ ref('stg_resources') }}
    union
    select zone as name from {{ ref('stg_clearing_prices') }}
),

-- A price for a place in which the user holds nothing is no fault, unless it may be the one that was meant.
unused as (
    select
        hours.billing_period,
        hours.resource_id,
        hours.zone,
        prices.location,
        prices.source_file,
        min(prices.source_line) as source_line
    from {{ ref('emergency_hours') }} as hours
    inner join {{ ref('stg_hourly_prices') }} as prices
        on hours.trading_date = prices.trading_date and hours.hour_ending = prices.hour_ending
    left join {{ ref('given_prices') }} as given on {{ same_hour('hours', 'given') }}
    where
        lower(prices.location) <> 'ontario'
        and prices.location not in (select known.name from known)
        and (
            not coalesce(given.location in (hours.resource_id, hours.zone), false)
            or {{ name_skeleton('prices.location') }} = {{ name_skeleton('hours.resource_id') }}
        )
    group by all
)

select
    {{ about('billing_period', 'resource_id', row='unused', column='location') }},
    location || ' is no resource or zone, so its price is not used for the emergency payment of ' || resource_id || '.'
        as message,
    'If it is meant for it, write ' || resource_id || ' or ' || zone
    || ', or leave it blank for all Ontario. If not, remove the row.' as fix
from unused
