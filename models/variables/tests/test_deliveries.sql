with measurements as (
    select
        actual.resource_id,
        actual.trading_date,
        count(*) as test_hours,
        bool_or(actual.is_missing) as is_missing,
        -- An HDR delivers what it curtails, and a supplier what it injects.
        cast(sum(coalesce(curtailment.mwh, actual.mwh)) as decimal(20, 6)) as total_mwh
    from {{ ref('measured_activations') }} as activations
    inner join {{ ref('resource_consumption') }} as actual
        on activations.resource_id = actual.resource_id and activations.trading_date = actual.trading_date
    left join {{ ref('curtailment') }} as curtailment on {{ same_hour('actual', 'curtailment') }}
    where activations.kind = 'capacity_test' and actual.is_activation_hour
    group by all
),

tests as (
    select
        tests.*,
        held.billing_period,
        held.obligation_period,
        held.mw as held_mw,
        resources.is_hdr,
        measurements.test_hours,
        measurements.total_mwh,
        case
            when tests.is_data_missing then 'data_missing'
            when tests.delivered_mw is not null then 'given'
            when measurements.is_missing then 'measurement_missing'
            when measurements.test_hours is not null then 'measured'
        end as basis
    from {{ ref('stg_capacity_tests') }} as tests
    inner join {{ ref('stg_resources') }} as resources on tests.resource_id = resources.resource_id
    inner join {{ ref('held_capacity') }} as held
        on tests.resource_id = held.resource_id and tests.test_date = held.trading_date
    left join measurements
        on tests.resource_id = measurements.resource_id and tests.test_date = measurements.trading_date
    where held.mw > 0
)

select
    resource_id,
    test_date,
    billing_period,
    obligation_period,
    is_hdr,
    notice_date,
    result as verdict,
    is_disputed,
    reduction_date,
    held_mw,
    basis,
    case
        when basis = 'given' then delivered_mw
        when basis = 'measured' then {{ divide_round('greatest(0, total_mwh)', 'test_hours', 3) }}
        when basis is not null then 0
    end as mw,
    source_file,
    source_line
from tests
