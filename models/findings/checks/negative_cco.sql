-- CCO is floored at 0, since a resource that was cut may still give up all that it held. Nothing else may need it.
with floored as (
    select * from {{ ref('daily_cco') }}
    where mw < 0 or held_mw < cut_mw
),

cuts as (
    select
        resource_id,
        obligation_period,
        min(cut_date) as cut_date
    from {{ ref('obligation_cuts') }}
    group by resource_id, obligation_period
),

days as (
    select
        floored.billing_period,
        floored.resource_id,
        floored.trading_date,
        least(floored.mw, floored.held_mw - floored.cut_mw - coalesce(sum(given_up.mw), 0)) as mw
    from floored
    left join cuts on floored.resource_id = cuts.resource_id and floored.obligation_period = cuts.obligation_period
    left join {{ ref('capacity_movements') }} as given_up
        on
            cuts.resource_id = given_up.resource_id
            and cuts.obligation_period = given_up.obligation_period
            and given_up.effective_date between cuts.cut_date + 1 and floored.trading_date
            and given_up.mw < 0
    group by
        floored.billing_period, floored.resource_id, floored.trading_date, floored.mw, floored.held_mw, floored.cut_mw
)

select
    {{ about('billing_period', 'resource_id') }},
    'Before its floor at 0, the CCO of ' || resource_id || ' is ' || min(mw) || ' MW from ' || min(trading_date) || '.'
        as message,
    {{ product_fault() }} as fix
from days
where mw < 0
group by billing_period, resource_id
