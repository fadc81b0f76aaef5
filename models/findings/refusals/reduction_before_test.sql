select
    {{ about('tests.billing_period', 'tests.resource_id', row='tests', column='reduction_date') }},
    'The obligation cannot be cut before the test of ' || tests.test_date || ' is over.' as message,
    'Give a later date, or leave it blank for the default.' as fix
from {{ ref('test_deliveries') }} as tests
where tests.is_hdr and tests.reduction_date <= tests.test_date
