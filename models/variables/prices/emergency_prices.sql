select
    hours.resource_id,
    hours.trading_date,
    hours.hour_ending,
    hours.billing_period,
    case when given.price is null and hours.is_renewed then published.emergency_price else 'hourly_prices' end
        as price_source,
    coalesce(given.price_name, published.price_name, 'HOEP') as price_name,
    coalesce(given.price, published.price) as price,
    hours.source_file,
    hours.source_line
from {{ ref('emergency_hours') }} as hours
left join {{ ref('given_prices') }} as given on {{ same_hour('hours', 'given') }}
left join {{ ref('published_prices') }} as published
    on hours.trading_date = published.trading_date and hours.hour_ending = published.hour_ending
