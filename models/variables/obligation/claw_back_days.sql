with contingent as (
    select
        obligations.resource_id,
        obligations.obligation_period,
        obligations.cleared_ucap_mw,
        coalesce(obligations.price, zonal.price) as award_price,
        zonal.price as zonal_price
    from {{ ref('stg_obligations') }} as obligations
    inner join {{ ref('stg_resources') }} as resources on obligations.resource_id = resources.resource_id
    inner join {{ ref('stg_clearing_prices') }} as zonal
        on obligations.obligation_period = zonal.obligation_period and resources.zone = zonal.zone
    where obligations.is_contingent
),

-- The year's first buy-out ends the contingent obligation, and carries the claw-back of both seasons.
buyouts as (
    select
        buyouts.*,
        row_number() over (
            partition by buyouts.resource_id, {{ start_year_of('buyouts.obligation_period') }}
            order by buyouts.effective_date, buyouts.accepted_date, buyouts.buyout_id
        ) as turn
    from {{ ref('stg_buyouts') }} as buyouts
    inner join contingent
        on buyouts.resource_id = contingent.resource_id and buyouts.obligation_period = contingent.obligation_period
    inner join {{ ref('obligation_periods') }} as periods on buyouts.obligation_period = periods.obligation_period
    where buyouts.effective_date <= periods.last_date
),

paid_days as (
    select
        buyouts.buyout_id,
        cco.trading_date,
        cco.resource_id,
        cco.obligation_period,
        cast(least(cco.mw, contingent.cleared_ucap_mw) as decimal(20, 3)) as mw,
        cast(contingent.award_price as decimal(20, 2)) as award_price,
        cast(contingent.zonal_price as decimal(20, 2)) as zonal_price
    from buyouts
    inner join contingent
        on
            buyouts.resource_id = contingent.resource_id
            and {{ start_year_of('buyouts.obligation_period') }} = {{ start_year_of('contingent.obligation_period') }}
    inner join {{ ref('daily_cco') }} as cco
        on
            contingent.resource_id = cco.resource_id
            and contingent.obligation_period = cco.obligation_period
            and buyouts.effective_date > cco.trading_date
    inner join {{ ref('calendar') }} as calendar on cco.trading_date = calendar.trading_date
    where buyouts.turn = 1 and calendar.is_business_day and contingent.award_price > contingent.zonal_price
)

select
    *,
    cast(mw * (award_price - zonal_price) as decimal(20, 5)) as excess
from paid_days
