-- A system import or a self-scheduling resource is tested only if the IESO chooses to.
with owed as (
    select
        days.resource_id,
        days.obligation_period,
        windows.source_file,
        windows.source_line,
        resources.resource_type = 'generator_import' as is_import,
        if(is_import, {{ last_day_for_import_test('days.obligation_period') }}, windows.last_date) as last_date
    from {{ ref('stg_testing_windows') }} as windows
    inner join {{ ref('obligation_days') }} as days
        on days.trading_date between windows.first_date and windows.last_date
    inner join {{ ref('stg_resources') }} as resources on days.resource_id = resources.resource_id
    where days.cco_mw > 0 and (is_import or {{ is_tested_in_window('resources.resource_type') }})
),

-- With or without a notice.
entered as (
    select
        tests.resource_id,
        calendar.obligation_period
    from {{ ref('stg_all_capacity_tests') }} as tests
    inner join {{ ref('calendar') }} as calendar on tests.test_date = calendar.trading_date
),

activated as (
    select
        resource_id,
        obligation_period,
        max(test_date) as test_date
    from {{ ref('held_tests') }}
    where kind = 'capacity_test'
    group by all
)

select distinct
    {{ about(billing_period_of('owed.last_date'), 'owed.resource_id', row='owed') }},
    if(owed.is_import, 'The two months for an import''s test ended', 'The testing window closed') || ' on '
    || owed.last_date || ', and ' || coalesce(
        'the test of ' || owed.resource_id || ' on ' || activated.test_date || ' is only in activations.',
        'no capacity test of ' || owed.resource_id || ' is known.'
    ) as message,
    'Add it to capacity_tests, with notice_date blank until the IESO''s notice arrives. '
    || 'A failed test changes months already settled.' as fix
from owed
anti join entered on owed.resource_id = entered.resource_id and owed.obligation_period = entered.obligation_period
left join activated
    on owed.resource_id = activated.resource_id and owed.obligation_period = activated.obligation_period
where owed.last_date <= {{ last_settled_date() }}
