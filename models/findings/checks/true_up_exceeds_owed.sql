with amounts as (
    select
        resource_id,
        obligation_period,
        billing_period,
        case when charge = 'CAACT' then amount else 0 end as true_up,
        case when charge = 'CAACT' then 0 else -amount end as owed
    from {{ ref('settlement_lines') }}
    where charge in ('CAACT', 'CAAC', 'CAIPA')

    union all

    select
        resource_id,
        obligation_period,
        billing_period,
        0 as true_up,
        -adjustment_amount as owed
    from {{ ref('adjusted_payments') }}
    where is_in_true_up
)

select
    {{ about('max(billing_period)', 'resource_id') }},
    'CAACT pays ' || resource_id || ' ' || sum(true_up) || ' for ' || obligation_period || ', but it owed '
    || sum(owed) || '.' as message,
    {{ product_fault() }} as fix
from amounts
group by resource_id, obligation_period
having sum(true_up) not between 0 and greatest(0, sum(owed))
