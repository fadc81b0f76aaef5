select
    {{ settlement_line('CAADM', 'caap') }},
    caap.amount as caap_amount,
    -caap.amount as amount
from {{ ref('caap') }} as caap
inner join {{ ref('stg_data_failures') }} as failures
    on caap.resource_id = failures.resource_id and caap.billing_period = failures.billing_period
