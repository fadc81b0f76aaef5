{{ config(materialized='ephemeral', contract={'enforced': false}) }}

with measured_lines as (
    select
        line_id,
        paid_on_by,
        resource_id,
        trading_date,
        hour_ending
    from {{ ref('payout_lines') }}
    where paid_on_by in ('curtailment', 'hour_shortfall')

    union all

    select
        lines.line_id,
        lines.paid_on_by,
        hours.resource_id,
        hours.trading_date,
        hours.hour_ending
    from {{ ref('payout_lines') }} as lines
    inner join {{ ref('test_results') }} as tests
        on lines.resource_id = tests.resource_id and lines.obligation_period = tests.obligation_period
    inner join {{ ref('activation_hours') }} as hours
        on tests.resource_id = hours.resource_id and tests.test_date = hours.trading_date
    where lines.paid_on_by = 'test_shortfall' and hours.kind = 'capacity_test'
),

-- A meter that was not read would look like the best performer.
fully_read as (
    select lines.line_id
    from measured_lines as lines
    inner join {{ ref('curtailment') }} as curtailment on {{ same_hour('lines', 'curtailment') }}
    group by lines.line_id
    having not bool_or(curtailment.is_missing)
)

select
    lines.line_id,
    meters.meter_id,
    terms.first_date as terms_date,
    case when lines.paid_on_by = 'curtailment' then 'curtailment' else 'shortfall' end as basis,
    greatest(
        0,
        case
            when lines.paid_on_by = 'curtailment' then sum(meters.mwh)
            else coalesce(sum(terms.nominated_mw - meters.mwh), 0)
        end
    ) as weight
from measured_lines as lines
inner join fully_read on lines.line_id = fully_read.line_id
inner join {{ ref('meter_curtailment') }} as meters on {{ same_hour('lines', 'meters') }}
left join {{ ref('payout_terms') }} as terms
    on
        meters.meter_id = terms.meter_id
        and meters.trading_date >= terms.first_date
        and meters.trading_date < terms.next_date
group by lines.line_id, lines.paid_on_by, meters.meter_id, terms.first_date
