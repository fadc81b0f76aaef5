select
    {{ about(resource_id='transfers.to_resource_id', row='transfers', column='to_resource_id') }},
    'Transfer ' || transfers.transfer_id || ' has the same resource, or none, on both sides.' as message,
    'Name the transferor, the transferee or both. Leave blank only a side that is outside your data.' as fix
from {{ ref('stg_transfers') }} as transfers
where transfers.from_resource_id is not distinct from transfers.to_resource_id
