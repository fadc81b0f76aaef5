select
    {{ about('tests.billing_period', 'tests.resource_id', row='tests') }},
    'The data of ' || tests.resource_id || '''s capacity test of ' || tests.test_date
    || ' is missing. The IESO may also levy an administration charge of $' || caap.amount
    || ' for that (Ch. 9 s. 4.7J.2.3), which is not settled here.' as message,
    'If it does, add ' || tests.billing_period || ' to data_failures.' as fix
from {{ ref('tests_without_data') }} as tests
inner join {{ ref('caap') }} as caap
    on tests.resource_id = caap.resource_id and tests.billing_period = caap.billing_period
left join {{ ref('caadm') }} as caadm
    on tests.resource_id = caadm.resource_id and tests.billing_period = caadm.billing_period
where tests.is_virtual_hdr and caadm.amount is null
