with first_storage_dispatch as (
    select
        schedules.resource_id,
        schedules.trading_date,
        min(schedules.hour_ending) as dispatch_hour
    from {{ ref('resource_schedules') }} as schedules
    inner join {{ ref('window_hours') }} as hours
        on schedules.trading_date = hours.trading_date and schedules.hour_ending = hours.hour_ending
    where schedules.resource_type = 'storage' and schedules.mw <> 0
    group by all
),

hours as (
    select
        cco.resource_id,
        cco.trading_date,
        cco.hour_ending,
        cco.billing_period,
        cco.obligation_period,
        dispatch.dispatch_hour,
        least(cco.hour_ending, dispatch.dispatch_hour) as offer_hour
    from {{ ref('cco') }} as cco
    inner join {{ ref('stg_resources') }} as resources on cco.resource_id = resources.resource_id
    left join first_storage_dispatch as dispatch
        on cco.resource_id = dispatch.resource_id and cco.trading_date = dispatch.trading_date
    where not resources.is_bidder
)

select
    hours.*,
    coalesce(quantity.mw, 0) as mw,
    case
        when hours.offer_hour < hours.hour_ending then 'first_dispatch'
        when quantity.mw is null then 'no_offer'
        else 'offer'
    end as basis
from hours
left join {{ ref('hourly_quantity') }} as quantity
    on
        hours.resource_id = quantity.resource_id
        and hours.trading_date = quantity.trading_date
        and hours.offer_hour = quantity.hour_ending
