select distinct
    {{ about('months.billing_period', 'months.resource_id') }},
    'The amounts of ' || months.resource_id || ' in ' || months.billing_period
    || ' are estimates: published capability stands in for its offers.' as message,
    'Add its own offers to energy_offers to settle it exactly.' as fix
from {{ ref('obligated_months') }} as months
inner join {{ ref('offer_pairs') }} as pairs
    on months.resource_id = pairs.resource_id and months.billing_period = pairs.billing_period
where pairs.is_stand_in
