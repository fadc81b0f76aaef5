select
    {{ about('billing_period') }},
    shared_by || ' and what it shares add up to ' || balance || ' in ' || span || ', not to zero.' as message,
    {{ product_fault() }} as fix
from {{ ref('uplift_balances') }}
where shared_by = 'MONTHLY_RECOVERY' and balance <> 0
