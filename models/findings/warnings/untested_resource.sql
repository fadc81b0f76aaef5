select distinct
    {{ about(billing_period_of('windows.last_date'), 'days.resource_id', row='windows') }},
    'The testing window closed on ' || windows.last_date || ', and no capacity test of ' || days.resource_id
    || ' is known.' as message,
    'Add it to capacity_tests when the IESO''s notice arrives. A failed test changes months already settled.' as fix
from {{ ref('stg_testing_windows') }} as windows
inner join {{ ref('obligation_days') }} as days on days.trading_date between windows.first_date and windows.last_date
where
    windows.last_date <= {{ last_settled_date() }}
    and days.cco_mw > 0
    and not exists (
        select 1 from {{ ref('test_results') }} as tests
        where tests.resource_id = days.resource_id and tests.obligation_period = days.obligation_period
    )
