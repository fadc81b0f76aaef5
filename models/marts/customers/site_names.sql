select
    customer_id,
    meter_id,
    max_by(site_name, first_date) as site_name
from {{ ref('payout_terms') }}
group by customer_id, meter_id
