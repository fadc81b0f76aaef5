select
    {{ about('hours.billing_period', 'hours.resource_id', row='hours', column='trading_date') }},
    'The emergency payment of ' || hours.resource_id || ' needs the price of hour ' || hours.hour_ending || ' of '
    || hours.trading_date || '.' as message,
    'Add that hour to hourly_prices, or add the IESO''s PUB_PriceHOEPPredispOR report to the folder.' as fix
from {{ ref('activation_hours') }} as hours
left join {{ ref('stg_hourly_prices') }} as prices
    on hours.trading_date = prices.trading_date and hours.hour_ending = prices.hour_ending
where hours.kind = 'emergency' and prices.price is null
