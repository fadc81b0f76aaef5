{%- set stamp = "replace(cast(hours.trading_date as string), '-', '')" -%}

select
    {{ about('hours.billing_period', 'hours.resource_id', row='hours', column='trading_date') }},
    'The emergency payment of ' || hours.resource_id || ' needs the price of hour ' || hours.hour_ending || ' of '
    || hours.trading_date
    || case
        when hours.price_source = 'real_time_zonal'
            then ', which has ' || published.real_time_intervals || ' of its 12 real-time prices.'
        else '.'
    end as message,
    'Add that hour to hourly_prices, or add the IESO''s '
    || case hours.price_source
        when 'hourly_prices' then 'PUB_PriceHOEPPredispOR'
        when 'real_time_zonal'
            then 'PUB_RealtimeOntarioZonalPrice_' || {{ stamp }} || lpad(cast(hours.hour_ending as string), 2, '0')
        else 'PUB_DAHourlyOntarioZonalPrice_' || {{ stamp }}
    end || ' report to the folder.' as fix
from {{ ref('emergency_prices') }} as hours
left join {{ ref('published_prices') }} as published
    on hours.trading_date = published.trading_date and hours.hour_ending = published.hour_ending
where hours.price is null
