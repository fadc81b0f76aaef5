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
readings as (
    select
        lines.line_id,
        not bool_or(curtailment.is_missing) as is_fully_read
    from measured_lines as lines
    inner join {{ ref('curtailment') }} as curtailment on {{ same_hour('lines', 'curtailment') }}
    group by lines.line_id
),

deliveries as (
    select
        lines.line_id,
        meters.meter_id,
        terms.first_date as terms_date,
        terms.nominated_mw,
        lines.trading_date,
        case when lines.paid_on_by = 'curtailment' then 'curtailment' else 'shortfall' end as basis,
        min(lines.hour_ending) as first_hour,
        cast(count(*) as integer) as hours,
        bool_and(
            lines.paid_on_by <> 'curtailment'
            and terms.shortfall_basis is not distinct from 'site'
            and sites.curtailed_mwh is not null
        ) as is_on_own_baseline,
        cast(case when is_on_own_baseline then sum(sites.curtailed_mwh) else sum(meters.mwh) end as decimal(20, 6))
            as curtailed_mwh
    from measured_lines as lines
    inner join {{ ref('meter_curtailment') }} as meters on {{ same_hour('lines', 'meters') }}
    left join {{ ref('site_performance') }} as sites
        on {{ same_hour('meters', 'sites') }} and meters.meter_id = sites.meter_id
    left join {{ ref('payout_terms') }} as terms on {{ terms_on_day('meters', 'terms') }}
    group by lines.line_id, lines.paid_on_by, lines.trading_date, meters.meter_id, terms.first_date, terms.nominated_mw
)

select
    deliveries.*,
    readings.is_fully_read,
    greatest(
        0,
        case
            when deliveries.basis = 'curtailment' then deliveries.curtailed_mwh
            else coalesce(deliveries.nominated_mw * deliveries.hours - deliveries.curtailed_mwh, 0)
        end
    ) as weight
from deliveries
inner join readings on deliveries.line_id = readings.line_id
