with tests as (
    select
        tests.*,
        calendar.obligation_period,
        min(tests.test_date) over (partition by tests.resource_id, calendar.obligation_period) as first_test_date
    from {{ ref('stg_all_capacity_tests') }} as tests
    inner join {{ ref('stg_resources') }} as resources on tests.resource_id = resources.resource_id
    inner join {{ ref('calendar') }} as calendar on tests.test_date = calendar.trading_date
    where resources.is_hdr
)

select
    {{ about(resource_id='tests.resource_id', row='tests', column='test_date') }},
    'An HDR has one capacity test in an obligation period, and ' || resource_id || ' had its ' || obligation_period
    || ' test on ' || first_test_date || '.' as message,
    'Keep only the test that the IESO assessed.' as fix
from tests
where test_date > first_test_date
