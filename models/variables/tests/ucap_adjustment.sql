with shortfalls as (
    select
        tests.*,
        tests.mw < rules.minimum_obligation_mw as is_forfeitable,
        tests.is_disputed and tests.mw < rules.minimum_obligation_mw as is_forfeited,
        rules.preliminary_statement_days + rules.disagreement_days + 1 as days_to_reduction
    from {{ ref('test_deliveries') }} as tests
    inner join {{ ref('rules') }} as rules on tests.obligation_period = rules.obligation_period
    where tests.is_hdr and tests.mw < rules.shortfall_threshold * tests.held_mw
)

-- An HDR's only cut follows its one test, so on the day of that test its CCO is its held capacity.
select
    tests.resource_id,
    tests.obligation_period,
    tests.test_date,
    tests.held_mw as cco_mw,
    tests.mw as delivered_mw,
    tests.is_disputed,
    tests.is_forfeitable,
    case
        when tests.is_forfeited then 1
        else {{ divide_round('tests.held_mw - tests.mw', 'tests.held_mw', 6, denominator_places=3) }}
    end as factor,
    case
        when tests.is_disputed then periods.last_billing_period
        else least({{ billing_period_of('tests.notice_date') }}, periods.last_billing_period)
    end as last_adjusted_period,
    coalesce(
        tests.reduction_date,
        {{ business_days_after('last_day(tests.notice_date)', 'tests.days_to_reduction') }}
    ) as reduction_date,
    tests.is_forfeited,
    tests.reduction_date is not null as is_reduction_date_given
from shortfalls as tests
inner join {{ ref('obligation_periods') }} as periods on tests.obligation_period = periods.obligation_period
