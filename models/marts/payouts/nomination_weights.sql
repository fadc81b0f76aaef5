{{ config(materialized='ephemeral', contract={'enforced': false}) }}

select
    lines.line_id,
    months.meter_id,
    months.terms_date,
    sum(months.nominated_mw * months.calendar_days) as weight,
    sum(months.calendar_days) as days
from {{ ref('payout_lines') }} as lines
inner join {{ ref('term_days') }} as months
    on
        lines.resource_id = months.resource_id
        and case
            when lines.paid_on_by = 'period_nomination' then lines.obligation_period = months.obligation_period
            else lines.billing_period = months.billing_period
        end
group by all
