-- Ch. 9 s. 4.7J.2.4
-- CACC = −CAAP
-- CACC under capacity_charge_uses_cnpf = −CAAP × CNPF

with tested_months as (
    select
        tests.resource_id,
        tests.billing_period,
        rules.capacity_charge_uses_cnpf,
        case when rules.capacity_charge_uses_cnpf then cnpf.factor else 1 end as multiplier,
        cast(count_if(tests.is_failed) as integer) as failed_tests
    from {{ ref('test_results') }} as tests
    inner join {{ ref('rules') }} as rules on tests.obligation_period = rules.obligation_period
    inner join {{ ref('cnpf') }} as cnpf on tests.billing_period = cnpf.billing_period
    group by all
)

select
    {{ settlement_line('CACC', 'caap') }},
    tested.failed_tests,
    caap.amount as caap_amount,
    tested.capacity_charge_uses_cnpf,
    tested.multiplier,
    case when tested.failed_tests > 0 then {{ round_to_cent('-caap.amount * tested.multiplier') }} else 0 end as amount
from {{ ref('caap') }} as caap
inner join tested_months as tested
    on caap.resource_id = tested.resource_id and caap.billing_period = tested.billing_period
