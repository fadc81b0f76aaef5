select distinct
    {{ about(resource_id='resources.resource_id', row='resources', column='interface') }},
    resources.resource_id || ' is an import with no interface, and auction_limits limits interfaces.' as message,
    'Name the interface that it comes over.' as fix
from {{ ref('auction_resources') }} as resources
inner join {{ ref('stg_auction_offers') }} as offers on resources.resource_id = offers.resource_id
inner join {{ ref('capacity_limits') }} as limits on offers.obligation_period = limits.obligation_period
where resources.is_import and resources.interface is null and limits.kind = 'interface'
