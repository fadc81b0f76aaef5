{{ config(materialized='incremental') }}

select
    billing_period,
    cost_centre,
    paid + charged as net
from {{ ref('cost_centre_months') }}
{% if is_incremental() %}
where billing_period not in (select earlier.billing_period from {{ this }} as earlier)
{% endif %}
