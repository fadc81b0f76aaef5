select
    {{ about('tests.billing_period', 'tests.resource_id', row='tests', column='delivered_mw') }},
    'Nothing says what ' || tests.resource_id || ' delivered in its test of ' || tests.test_date || '.' as message,
    case
        when resources.resource_type in ('dispatchable_load', 'system_import', 'generator_import')
            then 'Give delivered_mw: it cannot be measured for a ' || resources.resource_type || '.'
        else 'Give delivered_mw, or add that day''s capacity_test row to activations so that it can be measured.'
    end as fix
from {{ ref('test_results') }} as tests
inner join {{ ref('stg_resources') }} as resources on tests.resource_id = resources.resource_id
where tests.delivered_mw is null
