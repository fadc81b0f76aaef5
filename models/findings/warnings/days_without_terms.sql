with months as (
    select
        enrolments.resource_id,
        days.billing_period,
        terms.meter_id,
        terms.last_date,
        terms.next_date,
        terms.source_file,
        terms.source_line,
        count(distinct days.trading_date) as day_count,
        max(earlier.first_date) as earlier_date
    from {{ ref('payout_terms') }} as terms
    inner join {{ ref('payout_enrolments') }} as enrolments on terms.meter_id = enrolments.meter_id
    inner join {{ ref('obligation_days') }} as days
        on
            enrolments.resource_id = days.resource_id
            and days.trading_date between enrolments.first_date and enrolments.last_date
            and terms.last_date < days.trading_date
            and days.trading_date < coalesce(terms.next_date, date '9999-12-31')
    left join {{ ref('stg_contributor_terms') }} as earlier
        on
            terms.meter_id = earlier.meter_id
            and terms.first_date > earlier.first_date
            and days.trading_date <= earlier.last_date
    where terms.last_date < coalesce(terms.next_date - 1, date '9999-12-31') and days.cco_mw > 0
    group by all
)

select
    case when next_date is null and earlier_date is null then 'info' else 'warning' end as severity,
    {{ about('months.billing_period', 'months.resource_id', row='months', column='last_date') }},
    'Meter ' || meter_id || ' is enrolled on ' || day_count || ' business day(s) of ' || billing_period
    || ' after its terms end' || coalesce(' and before those of ' || next_date, '')
    || coalesce('. Those of ' || earlier_date || ' run later, but do not resume', '')
    || '. It earns nothing on them, and its part of availability goes to the other meters.' as message,
    'Correct the date, end its enrolment in contributors, or add terms for those days. '
    || 'A revenue_share of 0 keeps its part for the aggregator.' as fix
from months
qualify
    next_date is not null
    or earlier_date is not null
    or billing_period = min(billing_period) over (partition by resource_id, meter_id, last_date)
