select
    requests.obligation_period as billing_period,
    requests.resource_id,
    problems.source_file,
    problems.source_line,
    problems.column_name,
    problems.value,
    'The bids of ' || requests.resource_id || ' count in full, since the obligation that it held cannot be read. '
    || problems.message as message,
    problems.fix
from {{ ref('qualification_inputs') }} as requests
cross join {{ ref('stg_auction_obligation_problems') }} as problems
where requests.method = 'bids'
