{{ config(materialized='view') }}

with hours as (
    select
        resource_id,
        trading_date,
        min(available_mw) as least_available_mw,
        count_if(shortfall_mw > 0) as short_hours
    from {{ ref('hourly_availability') }}
    group by all
)

select
    days.billing_period,
    days.obligation_period,
    days.participant_id,
    days.resource_id,
    days.trading_date,
    days.cco_mw,
    hours.least_available_mw,
    days.window_hours,
    cast(hours.short_hours as integer) as short_hours,
    cast(days.cco_mw * days.window_hours as decimal(20, 3)) as obligation_mwh,
    days.shortfall_mwh,
    days.surplus_mwh,
    caac.is_assessed,
    caac.amount as caac_amount
from {{ ref('daily_availability') }} as days
inner join hours on days.resource_id = hours.resource_id and days.trading_date = hours.trading_date
inner join {{ ref('caac') }} as caac on days.resource_id = caac.resource_id and days.trading_date = caac.trading_date
