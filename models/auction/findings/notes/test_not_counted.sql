select
    {{ about('requests.obligation_period', 'requests.resource_id', row='requests') }},
    'The PAF of ' || requests.resource_id || ' is 1 in ' || requests.obligation_period || ', though its test of '
    || requests.last_completed_period || if(paf.previous_test = 'failed', ' failed', ' lacks data')
    || '. Only the tests of seasons from ' || {{ start_of('auction_2024') }} || ' on count.' as message,
    null::varchar as fix
from {{ ref('qualification_inputs') }} as requests
inner join {{ ref('performance_adjustment') }} as paf
    on requests.obligation_period = paf.obligation_period and requests.resource_id = paf.resource_id
where not paf.is_test_counted and paf.previous_test in ('failed', 'data_missing')
