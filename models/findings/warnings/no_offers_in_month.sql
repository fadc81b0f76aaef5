select
    {{ about('months.billing_period', 'months.resource_id') }},
    months.resource_id || ' has an obligation but no bid or offer in all of ' || months.billing_period || '.'
        as message,
    'Check that its rows are in energy_offers, under its delivery points. For a real outage, add rows of 0 MW.' as fix
from {{ ref('obligated_months') }} as months
where not exists (
    select 1 from {{ ref('offer_pairs') }} as pairs
    where pairs.resource_id = months.resource_id and pairs.billing_period = months.billing_period
)
