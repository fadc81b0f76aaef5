select distinct
    resource_id,
    billing_period,
    obligation_period
from {{ ref('obligation_days') }}
where cco_mw > 0
