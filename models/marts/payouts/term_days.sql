-- Enrolments may overlap.
with days as (
    select distinct
        enrolments.resource_id,
        calendar.obligation_period,
        calendar.billing_period,
        terms.meter_id,
        terms.first_date as terms_date,
        terms.nominated_mw,
        calendar.trading_date
    from {{ ref('payout_enrolments') }} as enrolments
    inner join {{ ref('payout_terms') }} as terms on enrolments.meter_id = terms.meter_id
    inner join {{ ref('calendar') }} as calendar
        on
            calendar.trading_date >= greatest(enrolments.first_date, terms.first_date)
            and calendar.trading_date <= least(enrolments.last_date, terms.last_date)
    where calendar.is_settled
)

select
    days.resource_id,
    days.obligation_period,
    days.billing_period,
    days.meter_id,
    days.terms_date,
    days.nominated_mw,
    min(days.trading_date) as first_date,
    max(days.trading_date) as last_date,
    cast(count(*) as integer) as calendar_days,
    cast(count(*) filter (where obligated.cco_mw > 0) as integer) as obligated_days
from days
left join {{ ref('obligation_days') }} as obligated
    on days.resource_id = obligated.resource_id and days.trading_date = obligated.trading_date
group by all
