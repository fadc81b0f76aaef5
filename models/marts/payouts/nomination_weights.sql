{{ config(materialized='ephemeral', contract={'enforced': false}) }}

with months as (
    select
        enrolments.resource_id,
        calendar.obligation_period,
        calendar.billing_period,
        terms.meter_id,
        terms.first_date as terms_date,
        -- Enrolments may overlap.
        terms.nominated_mw * count(distinct calendar.trading_date) as mw_days
    from {{ ref('payout_enrolments') }} as enrolments
    inner join {{ ref('payout_terms') }} as terms on enrolments.meter_id = terms.meter_id
    inner join {{ ref('calendar') }} as calendar
        on
            calendar.trading_date >= greatest(enrolments.first_date, terms.first_date)
            and calendar.trading_date <= least(enrolments.last_date, terms.next_date - 1)
    where calendar.is_settled
    group by
        enrolments.resource_id, calendar.obligation_period, calendar.billing_period, terms.meter_id, terms.first_date,
        terms.nominated_mw
)

select
    lines.line_id,
    months.meter_id,
    months.terms_date,
    sum(months.mw_days) as weight
from {{ ref('payout_lines') }} as lines
inner join months
    on
        lines.resource_id = months.resource_id
        and case
            when lines.paid_on_by = 'period_nomination' then lines.obligation_period = months.obligation_period
            else lines.billing_period = months.billing_period
        end
group by all
