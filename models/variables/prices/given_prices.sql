select
    hours.resource_id,
    hours.trading_date,
    hours.hour_ending,
    prices.location,
    case
        when prices.location is not null and lower(prices.location) <> 'ontario' then 'Price at ' || prices.location
        when hours.is_renewed then 'Your energy price'
        else 'HOEP'
    end as price_name,
    cast(prices.price as decimal(20, 2)) as price,
    prices.source_file,
    prices.source_line
from {{ ref('emergency_hours') }} as hours
inner join {{ ref('stg_hourly_prices') }} as prices
    on hours.trading_date = prices.trading_date and hours.hour_ending = prices.hour_ending
where prices.location in (hours.resource_id, hours.zone) or coalesce(lower(prices.location), 'ontario') = 'ontario'
qualify
    row_number() over (
        partition by hours.resource_id, hours.trading_date, hours.hour_ending
        order by
            case prices.location when hours.resource_id then 1 when hours.zone then 2 else 3 end asc,
            prices.location asc nulls last
    ) = 1
