select
    tests.resource_id,
    tests.test_date,
    tests.billing_period,
    resources.resource_type,
    resources.is_hdr and resources.is_virtual as is_virtual_hdr,
    tests.source_file,
    tests.source_line
from {{ ref('test_results') }} as tests
inner join {{ ref('stg_capacity_tests') }} as given
    on tests.resource_id = given.resource_id and tests.test_date = given.test_date
inner join {{ ref('stg_resources') }} as resources on tests.resource_id = resources.resource_id
where given.is_data_missing
