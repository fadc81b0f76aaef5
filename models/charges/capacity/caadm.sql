-- Ch. 9 s. 4.7J.2.3
-- CAADM = −CAAP

with failed_months as (
    select
        resource_id,
        billing_period
    from {{ ref('stg_data_failures') }}

    union

    -- Ch. 7 s. 19.9B.8
    select
        resource_id,
        billing_period
    from {{ ref('tests_without_data') }}
    where resource_type = 'generator_import'
)

select
    {{ settlement_line('CAADM', 'caap') }},
    caap.amount as caap_amount,
    -caap.amount as amount
from {{ ref('caap') }} as caap
inner join failed_months as failures
    on caap.resource_id = failures.resource_id and caap.billing_period = failures.billing_period
