select
    {{ about('decisions.obligation_period', 'decisions.from_resource_id', row='requests') }},
    'Transfer ' || decisions.transfer_id || ' is rejected. ' || decisions.reason as message,
    null::varchar as fix
from {{ ref('transfer_decisions') }} as decisions
inner join {{ ref('stg_auction_transfer_requests') }} as requests on decisions.transfer_id = requests.transfer_id
where not decisions.is_approved
