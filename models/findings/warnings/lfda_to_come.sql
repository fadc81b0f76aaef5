with hours as (
    select
        caeop.billing_period,
        caeop.resource_id,
        caeop.trading_date,
        published.lfda is null as is_absent,
        case when count(*) = 1 then 'hour ' else 'hours ' end
        || {{ sorted_list('caeop.hour_ending', ', ') }} as listed
    from {{ ref('caeop') }} as caeop
    inner join {{ ref('published_prices') }} as published
        on caeop.trading_date = published.trading_date and caeop.hour_ending = published.hour_ending
    where
        caeop.price_source = 'ontario_price' and not published.is_lfda_final
        -- No price can change what the other hours are paid.
        and not caeop.is_missing and caeop.hdrbp > 0 and caeop.hdrdc_mwh > 0
    group by caeop.billing_period, caeop.resource_id, caeop.trading_date, published.lfda is null
)

select
    {{ about('billing_period', 'resource_id') }},
    'The ' || case when is_absent then '' else 'final ' end || 'LFDA of ' || listed || ' of ' || trading_date
    || ' is still to come, so the emergency payment of ' || resource_id || ' rests on '
    || case when is_absent then 'the day-ahead price alone.' else 'a rate that may change.' end as message,
    'Download the IESO''s PUB_HourlyLFDA report for ' || year(trading_date)
    || ' into the folder once it reaches that day, about two weeks after it. Keep other years'' copies.' as fix
from hours
