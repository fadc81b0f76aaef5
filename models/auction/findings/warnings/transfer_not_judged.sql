select
    {{ about('requests.obligation_period', 'requests.from_resource_id', row='requests', column='obligation_period') }},
    'Transfer ' || requests.transfer_id || ' is not judged, since no auction has cleared for this season.' as message,
    'Correct the season, or add its parameters and offers.' as fix
from {{ ref('stg_auction_transfer_requests') }} as requests
anti join {{ ref('auction_results') }} as results on requests.obligation_period = results.obligation_period
