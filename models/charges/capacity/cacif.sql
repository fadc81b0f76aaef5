-- Ch. 9 s. 4.7J.2.7
-- CACIF = −CAAP

with called_months as (
    select
        resource_id,
        billing_period,
        cast(count_if(is_failed) as integer) as failed_calls
    from {{ ref('import_call_results') }}
    group by all
)

select
    {{ settlement_line('CACIF', 'caap') }},
    called.failed_calls,
    caap.amount as caap_amount,
    case when called.failed_calls > 0 then -caap.amount else 0 end as amount
from {{ ref('caap') }} as caap
inner join called_months as called
    on caap.resource_id = called.resource_id and caap.billing_period = called.billing_period
