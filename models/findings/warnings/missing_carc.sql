select
    {{ about('months.billing_period', 'months.resource_id', row='resources') }},
    months.resource_id || ' is a virtual HDR with no registered capability in ' || months.billing_period
    || ', so nothing caps its bids.' as message,
    'Add its row to registered_capability.' as fix
from {{ ref('obligated_months') }} as months
inner join {{ ref('stg_resources') }} as resources on months.resource_id = resources.resource_id
left join {{ ref('carc') }} as carc
    on months.resource_id = carc.resource_id and months.billing_period = carc.billing_period
where resources.is_hdr and resources.is_virtual and carc.mw is null
