with bid_days as (
    select distinct
        pairs.resource_id,
        pairs.trading_date
    from {{ ref('offer_pairs') }} as pairs
    inner join {{ ref('window_hours') }} as hours
        on pairs.trading_date = hours.trading_date and pairs.hour_ending = hours.hour_ending
    where pairs.stage = 'day_ahead' and pairs.quantity_mw > 0
),

earlier_days as (
    select
        activations.resource_id,
        activations.trading_date,
        activations.obligation_period,
        calendar.trading_date as baseline_date,
        calendar.obligation_period = activations.obligation_period as is_in_period,
        row_number() over (
            partition by activations.resource_id, activations.trading_date order by calendar.trading_date desc
        ) as business_days_back
    from {{ ref('measured_activations') }} as activations
    inner join {{ ref('calendar') }} as calendar
        on calendar.trading_date between activations.trading_date - 366 and activations.trading_date - 1
    where activations.resource_type = 'hdr_ci' and calendar.is_business_day
),

judged as (
    select
        days.*,
        rules.baseline_suitable_days,
        case
            when activated.resource_id is not null then 'activated'
            when days.is_in_period and bid_days.resource_id is null then 'no_bid'
        end as fault
    from earlier_days as days
    inner join {{ ref('rules') }} as rules on days.obligation_period = rules.obligation_period
    left join {{ ref('stg_activations') }} as activated
        on days.resource_id = activated.resource_id and days.baseline_date = activated.trading_date
    left join bid_days on days.resource_id = bid_days.resource_id and days.baseline_date = bid_days.trading_date
    where days.business_days_back <= rules.baseline_lookback_days
),

counted as (
    select
        *,
        count_if(fault is null) over (partition by resource_id, trading_date order by business_days_back)
        <= baseline_suitable_days as is_recent
    from judged
)

select
    resource_id,
    trading_date,
    baseline_date,
    cast(business_days_back as integer) as business_days_back,
    fault is null and is_recent as is_kept,
    coalesce(fault, case when is_recent then 'kept' else 'too_old' end) as reason
from counted
